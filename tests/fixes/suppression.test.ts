import { expect, test } from 'vitest';
import { suppressionFix } from '../../server/fixes';
import { lintProject } from '../../server/project/lint';
import { projectOf } from '../support/lint';
import { applyEdits } from './support';

/** Suppresses findings one at a time, and requires that each comment hides just one. */
function suppressAll(original) {
  let text = original;
  const found = () => lintProject(projectOf(text)).diagnostics;
  for (let left = found().length; left > 0; left--) {
    text = applyEdits(text, suppressionFix(projectOf(text), found()[0]).edits);
    expect(found()).toHaveLength(left - 1);
  }
  return text;
}

test("the comment takes its line's indentation and line end", () => {
  expect(suppressAll('void f()\r\n{\r\n\tPIXEndEvent();\r\n}')).toBe(
    'void f()\r\n{\r\n\t// marker-lint-disable-next-line unmatched-end\r\n\tPIXEndEvent();\r\n}',
  );
});

test('two findings of one line get a comment each', () => {
  const text = suppressAll(`void f(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(0, "CPU"); list->Close(); PIXSetMarker(list, 0, "Late");
}`);
  expect(text.match(/disable-next-line/g)).toHaveLength(2);
});

test.each([
  ['a continued line', 'Step(); \\\n    '],
  ['a block comment', '/* first\n    second */ '],
  ['a raw string', 'Log(R"(first\n    second)"); '],
])('%s is not cut in two', (_, lead) => {
  expect(suppressAll(`void f()\n{\n    ${lead}PIXEndEvent();\n}`)).toContain(
    `${lead}/* marker-lint-disable-line unmatched-end */ PIXEndEvent();`,
  );
});
