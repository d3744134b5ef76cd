import { relative } from 'node:path';
import { Project } from 'ts-morph';
import { expect, test } from 'vitest';
import { violationsIn } from './layers';

const newProject = (options = {}) =>
  new Project({ skipLoadingLibFiles: true, compilerOptions: { noResolve: true, types: [] }, ...options });

test('each folder imports only what it may know', () => {
  const sources = newProject().addSourceFilesAtPaths(['{rules,server}/**/*.ts', 'client/src/**/*.ts']);
  const pathOf = (source) => relative('.', source.getFilePath()).replaceAll('\\', '/');
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.flatMap((source) => violationsIn(pathOf(source), source))).toEqual([]);
});

test.each([
  ['rules/pairing/a.ts', "import '../../server/flow/path';"],
  ['server/index/a.ts', "export * from '../syntax/graph';"],
  ['server/flow/a.ts', "import type { A } from '../../rules/pairing/state';"],
  ['server/flow/a.ts', "import '../syntax/tree';"],
  ['server/simulator/a.ts', "await import('../flow/explorer');"],
  ['server/project/a.ts', "import 'node:fs/promises';"],
  ['server/fixes/a.ts', 'console.log(1);'],
  ['server/cli/a.ts', "import 'vscode-languageserver';"],
  ['client/src/a.ts', "import '../../server/project/project';"],
  ['server/new/a.ts', ''],
])('%s may not hold %j', (path, text) => {
  const source = newProject({ useInMemoryFileSystem: true }).createSourceFile(path, text);
  expect(violationsIn(path, source)).toHaveLength(1);
});
