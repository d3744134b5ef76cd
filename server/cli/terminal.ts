/** Results go to standard output; progress and problems go to standard error. */
import { isatty } from 'node:tty';
import picocolors from 'picocolors';
import { relativePath } from '../host/discovery';
import { withForwardSlashes } from '../sources/paths';
import { plainText } from './plain-text';

export type Colours = ReturnType<typeof picocolors.createColors>;

const [STANDARD_OUTPUT, STANDARD_ERROR] = [1, 2];
const CLEAR_LINE = '\r\x1b[K';
/** A run shorter than this shows no progress. */
const QUIET_START_MS = 500;
const REDRAW_MS = 100;

let nextDraw = QUIET_START_MS;
let isProgressShown = false;

function isTerminal(descriptor: number): boolean {
  return isatty(descriptor) && process.env.TERM !== 'dumb';
}

export function isOutputTerminal(): boolean {
  return isTerminal(STANDARD_OUTPUT);
}

/** `wanted` comes from a flag. Without one, `NO_COLOR` and `FORCE_COLOR` decide, and then where the text goes. */
export function coloursFor(wanted?: boolean, isForFile = false): Colours {
  const { NO_COLOR = '', FORCE_COLOR = '' } = process.env;
  const isAllowed = NO_COLOR === '' && !isForFile;
  const isUseful = FORCE_COLOR === '' ? isOutputTerminal() : !['0', 'false'].includes(FORCE_COLOR);
  return picocolors.createColors(wanted ?? (isAllowed && isUseful));
}

export function shownPath(path: string): string {
  return relativePath(path, process.cwd());
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

export function print(content: string | Uint8Array): void {
  write(process.stdout, content);
}

export function printAside(text: string): void {
  write(process.stderr, text);
}

export function currentFolder(): string | undefined {
  try {
    return withForwardSlashes(process.cwd());
  } catch {
    return undefined;
  }
}

/** One line about the run itself. Paths in it are shortened to start from the current folder. */
export function note(message: string): void {
  const folder = currentFolder();
  const line = `marker-lint: ${message}`;
  printAside(`${plainText(folder === undefined ? line : line.replaceAll(` ${folder}/`, ' '))}\n`);
}

/** Cheap enough to call for every file. The line is drawn over itself, and cleared before any other output. */
export function showProgress(describe: () => string): void {
  const now = process.uptime() * 1000;
  if (now < nextDraw) return;
  nextDraw = isTerminal(STANDARD_ERROR) ? now + REDRAW_MS : Infinity;
  if (nextDraw === Infinity) return;
  isProgressShown = true;
  process.stderr.write(CLEAR_LINE + describe());
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

function write(stream: NodeJS.WriteStream, content: string | Uint8Array): void {
  clearProgress();
  if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
  stream.write(content);
}

/** A reader such as `head` may stop early, and the run keeps its own exit status. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE' && error.code !== 'EOF') throw error;
}
