import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBody } from '../../server/fixes/text/statements';
import { tokenize } from '../../server/index/lexer';

function shapeOf({ kind, children }) {
  return children.length === 0 ? kind : `${kind}(${children.map(shapeOf).join(' ')})`;
}

test.each([
  ['if (a) x; else if (b) y; else { z; }', 'if(simple if(simple block(simple)))'],
  ['do x; while (a); y;', 'loop(simple) simple'],
  ['for each (int i in all) x;', 'loop(simple)'],
  ['try { x; } catch (...) { y; }', 'try(block(simple) block(simple))'],
  ['case Kind::One: default: done: x ? y : z;', 'label label label simple'],
  ['Run([&] { return; }, { 1, 2 });', 'simple(block(simple))'],
  ['TRACE_ME\n x; FOR_EACH(i) { y; } CHECK(a)\n .Log();', 'simple simple loop(block(simple)) simple'],
  ['if (a) [[unlikely]] return;', 'if(simple)'],
  ['\n#if A\nx;\n#endif\n', 'directive simple directive'],
])('%j', (code, shape) => {
  expect(shapeOf(readBody(tokenize(`{ ${code} }`)))).toBe(`block(${shape})`);
});

test('any tokens are read to their end or refused', () => {
  const words = 'if else do while for case try catch x MACRO ( ) [ ] { } ; : \n \n#if\n'.split(' ');
  const property = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 14 }), (parts) => {
    const text = `{ ${parts.join(' ')} }`;
    const body = readBody(tokenize(text));
    expect(body === undefined || body.end === text.length).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
