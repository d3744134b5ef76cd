import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../../rules/registry';
import { createParser } from '../../server/host/assets';
import { Project } from '../../server/project/project';
import { DEFAULT_SETTINGS } from '../../server/project/settings';
import { decode } from '../../server/sources/decode';

export const parser = await createParser();

const EXPECTATION = /\/\/ expect: ([a-z0-9-]+(?:, [a-z0-9-]+)*)/;
const ROOT = '/game/';

/** `files` is one source text, or texts by file name. `levels` overrides the defaults by rule id. */
export function projectOf(files, { levels = {}, using = parser, ...settings } = {}) {
  const levelOf = (rule) => levels[rule] ?? RULES[rule].level;
  const project = new Project(using, { ...DEFAULT_SETTINGS, levelOf, ...settings });
  for (const [name, text] of Object.entries(namedFiles(files))) project.setText(ROOT + name, text);
  return project;
}

export function lint(files, options) {
  return projectOf(files, options).report().diagnostics;
}

function namedFiles(files) {
  return typeof files === 'string' ? { 'game.cpp': files } : files;
}

/** The findings that `// expect: rule` comments ask for, as `file:line rule`. */
export function expectationsIn(files) {
  return Object.entries(namedFiles(files)).flatMap(([name, text]) =>
    text.split('\n').flatMap((line, index) => {
      const rules = EXPECTATION.exec(line)?.[1].split(', ') ?? [];
      return rules.map((rule) => `${name}:${index + 1} ${rule}`);
    }),
  );
}

/** Errors and warnings always count, and so does giving up; other notes only where one is expected. */
export function comparable(diagnostics, expected, root = ROOT) {
  const keyOf = ({ file, line, rule }) => `${file.slice(root.length)}:${line} ${rule}`;
  const counts = (diagnostic) =>
    diagnostic.severity !== 'info' ||
    diagnostic.rule === 'analysis-incomplete' ||
    expected.includes(keyOf(diagnostic));
  return { found: diagnostics.filter(counts).map(keyOf).sort(), expected: expected.toSorted() };
}

export function readFolder(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, decode(readFileSync(join(folder, name))).text]));
}

/** A case is a folder that holds files; it is linted as a project of its own. */
export function caseFolders(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.some((entry) => entry.isFile() && !entry.name.endsWith('.md'))) return [folder];
  return entries
    .filter((entry) => entry.isDirectory())
    .flatMap((entry) => caseFolders(join(folder, entry.name)));
}
