import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDefined } from '../../rules/support/collections';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licences of the packages that the given files come from, which must travel with a bundle. */
export function noticesFor(files: readonly string[]): string {
  const folders = files.map((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0]).filter(isDefined);
  return [...new Set(folders.map(noticeOf))].sort().join('\n\n');
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json')) as Record<
    'name' | 'version' | 'license',
    string
  >;
  const texts = readdirSync(folder).filter((entry) => /^licen[cs]e/i.test(entry));
  return [`=== ${name} ${version} (${license}) ===`, ...texts.map((entry) => read(entry).trim())].join(
    '\n\n',
  );
}
