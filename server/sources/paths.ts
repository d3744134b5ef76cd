/** Inside the analysis every path is absolute and uses `/`. */
import { sharedPrefixLength } from '../../rules/support/collections';

const HEADER_EXTENSIONS = ['h', 'hh', 'hpp', 'hxx', 'h++', 'inl', 'ipp', 'tpp', 'inc'];
const UNIT_EXTENSIONS = ['c', 'cc', 'cpp', 'cxx', 'c++', 'ixx', 'cppm'];

export const SOURCE_EXTENSIONS: readonly string[] = [...UNIT_EXTENSIONS, ...HEADER_EXTENSIONS];

export function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

/** The base name without extension, in lower case: a header and its source file share it. */
export function stemOf(path: string): string {
  return baseName(path)
    .replace(/\.[^.]*$/, '')
    .toLowerCase();
}

export function isSourcePath(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}

export function isHeaderPath(path: string): boolean {
  return HEADER_EXTENSIONS.includes(extensionOf(path));
}

/** Higher for files that share more leading folders; among those, higher for a shorter way down. */
export function nearness(from: string, to: string): number {
  const limit = Math.min(from.length, to.length);
  let common = 0;
  while (common < limit && from.charCodeAt(common) === to.charCodeAt(common)) common++;
  const endsPart = (path: string): boolean => common === path.length || path[common] === '/';
  const shared = slashesIn(to, common) + Number(endsPart(from) && endsPart(to));
  return shared - (slashesIn(to, to.length) + 1 - shared) / 1000;
}

/** The way from one folder to another, up and then down. */
export function stepsBetween(first: string, second: string): number {
  const [ones, others] = [first.split('/'), second.split('/')];
  return ones.length + others.length - 2 * sharedPrefixLength(ones, others);
}

function slashesIn(path: string, before: number): number {
  let count = 0;
  for (let at = path.indexOf('/'); at >= 0 && at < before; at = path.indexOf('/', at + 1)) count++;
  return count;
}
