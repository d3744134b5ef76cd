import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { isFolder, walk } from '../../server/host/discovery';

const LINE_FEED = 0x0a;

export interface Source {
  readonly path: string;
  readonly lines: number;
}

export interface Engine {
  readonly name: string;
  readonly folder: string;
  readonly sources: readonly Source[];
  readonly buildFiles: readonly string[];
  readonly lines: number;
}

/** Counting the lines also brings every source into the system's file cache, for all programs alike. */
export function enginesIn(parent: string): Engine[] {
  return readdirSync(parent)
    .filter((name) => !name.startsWith('.') && isFolder(join(parent, name)))
    .sort()
    .map((name) => {
      const folder = join(parent, name);
      const tree = walk([folder]);
      const sources = tree.sources.sort().map((path) => ({ path, lines: countLines(path) }));
      return { name, folder, sources, buildFiles: tree.buildFiles, lines: linesOf(sources) };
    })
    .filter(({ sources }) => sources.length > 0);
}

export function linesOf(parts: readonly { readonly lines: number }[]): number {
  return parts.reduce((sum, { lines }) => sum + lines, 0);
}

function countLines(path: string): number {
  const bytes = readFileSync(path);
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

export function copyFiles(paths: readonly string[], origin: string, target: string): void {
  for (const path of paths) {
    const copy = join(target, relative(origin, path));
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(path, copy);
  }
}

export function inTemporaryFolder(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'marker-lint-speed-'));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
