/** Timed runs of the linter and of the programs that it is compared with, each in a new process. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../server/library/report';

export const LINTER = fileURLToPath(new URL('../../bin/marker-lint.cjs', import.meta.url));
const MEMORY_PROBE = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

/** Node.js reads extra certificates before it runs anything, which would flatter the ratio to `node -e 0`. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export interface Timed {
  readonly seconds: number;
}

export interface Run extends Timed {
  readonly stdout: string;
  /** What was written to file descriptor 3. */
  readonly probed: string;
}

export interface LintRun extends Timed {
  readonly megabytes: number;
  readonly report: Report;
}

/** Exit status 1 is no failure: the linter gives it for findings, and ripgrep for no match. */
export function run(command: string, args: readonly string[], folder?: string): Run {
  const start = performance.now();
  const { error, status, signal, stdout, stderr, output } = spawnSync(command, args, {
    cwd: folder,
    env: ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`cannot run ${command}: ${error.message}`);
  if (status !== 0 && status !== 1) throw new Error(`${command} ended with ${status ?? signal}:\n${stderr}`);
  return { seconds, stdout, probed: output[3] ?? '' };
}

export function lint(folder: string): LintRun {
  const args = ['--require', MEMORY_PROBE, LINTER, '--format', 'json', '.'];
  const { seconds, stdout, probed } = run(process.execPath, args, folder);
  if (stdout === '') throw new Error(`marker-lint gave no report on ${folder}`);
  return { seconds, megabytes: Math.round(Number(probed) / 1024), report: JSON.parse(stdout) as Report };
}

export function median<T extends Timed>(runs: readonly T[]): T {
  return runs.toSorted((left, right) => left.seconds - right.seconds)[Math.floor(runs.length / 2)] as T;
}

/** The median run of each. They take turns, so that both meet the same load on the machine. */
export function sideBySide<A extends Timed, B extends Timed>(
  rounds: number,
  first: () => A,
  second: () => B,
): [A, B] {
  const pairs = Array.from({ length: rounds }, () => [first(), second()] as const);
  return [median(pairs.map((pair) => pair[0])), median(pairs.map((pair) => pair[1]))];
}
