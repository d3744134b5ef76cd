import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../client/package.json';
import { generatedExtensionFiles } from '../../scripts/generate-extension';
import { looseEndsOf, newLooseEnd } from '../../server/lsp/documents/loose-ends';
import { DEFAULT_EDITOR_SETTINGS } from '../../server/lsp/settings';
import { pathOfUri, uriOfPath } from '../../server/lsp/uris';

test.each([
  ['file:///c%3A/My%20Game/a.cpp', 'C:/My Game/a.cpp'],
  ['file:///C:/My%20Game/a.cpp', 'C:/My Game/a.cpp'],
  ['file:///c%3A/Game/', 'C:/Game'],
  ['file:///c%3A/', 'C:/'],
  ['file://server/share/%E5%BD%B1.cpp', '//server/share/影.cpp'],
  ['file:///home/game/a%23b.cpp', '/home/game/a#b.cpp'],
])('%s is %s, there and back', (uri, path) => {
  expect(pathOfUri(uri)).toBe(path);
  expect(pathOfUri(uriOfPath(path))).toBe(path);
});

test.each([
  ['void F() { G("{", \'(\'); } // {', undefined],
  ['#if A\nvoid F(int a) {\n#else\nvoid F() {\n#endif\n}', undefined],
  ['#if 0\n{ (\n#endif\n#define OPEN {', undefined],
  ['int a; // /*', undefined],
  ['void\nF() {\n  if (a) b();\n  else\n  c();\n  TRACE\n  list->\n    Draw();\n}', undefined],
  ['void F() {\n  list->\n  Pop();\n}', 'statement'],
  ['void F() {\n  in\n  Pop(list);\n}', 'statement'],
  [
    'void F() {\n  switch (a) {\n  case 1:\n  int b[] = {\n  c,\n  d };\n  return b ?\n    c :\n    d;\n}}',
    undefined,
  ],
  ['void F() {\n  auto*\n  Pop(list);\n}', 'statement'],
  ['void F() {\n  a = b ? c :\n  Pop(list);\n}', 'statement'],
  ['void F() {', 'braces'],
  ['}', 'braces'],
  ['#if A\n#else\n{\n#endif', 'braces'],
  ['void F() { G("a); }\n}', 'parentheses'],
  ['/* */ int a; /* int b;', 'comment'],
  ['#ifdef A', '#if'],
  ['#endif', '#if'],
])('what %j leaves open: %s', (text, kind) => {
  expect(newLooseEnd(looseEndsOf(''), looseEndsOf(text))).toEqual(kind && expect.stringContaining(kind));
});

test('the manifest and the manual are up to date with the settings type (npm run generate)', async () => {
  for (const [path, content] of Object.entries(await generatedExtensionFiles())) {
    expect(readFileSync(path, 'utf8'), path).toBe(content);
  }
});

test("the extension declares the server's defaults", () => {
  const declared = Object.entries(manifest.contributes.configuration.properties);
  expect(Object.fromEntries(declared.map(([name, schema]) => [name.split('.')[1], schema.default]))).toEqual(
    DEFAULT_EDITOR_SETTINGS,
  );
});
