import { expect, test } from 'vitest';
import { readMacro } from '../../server/index/directives';
import { tokenize } from '../../server/index/lexer';
import { textOf } from '../../server/index/token-lists';
import { expandMacros } from '../../server/syntax/macro-expansion';

function expand(definitions, text) {
  const macros = definitions.map(readMacro);
  return expandMacros(tokenize(text), (name) => macros.find((macro) => macro.name === name));
}

test.each([
  ['a macro in an argument', ['ONE 1', 'TWICE(x) x + x'], 'TWICE(ONE)', '1 + 1'],
  ['a name without arguments', ['F(x) x'], 'F + F(2)', 'F + 2'],
  ['commas inside parentheses', ['FIRST(x, y) x'], 'FIRST(g(1, 2), 3)', 'g ( 1 , 2 )'],
  ['pasting, before expansion', ['ONE 1', 'GLUE(x, y) x##y'], 'GLUE(zone, ONE)', 'zoneONE'],
  ['pasting, after it', ['ONE 1', 'GLUE(x, y) x##y', 'JOIN(x, y) GLUE(x, y)'], 'JOIN(zone, ONE)', 'zone1'],
  ['quoting', ['NAME(x) #x'], 'NAME(Shadows)', '"Shadows"'],
  ['variadic arguments', ['LOG(text, ...) log(text, __VA_ARGS__)'], 'LOG(a, b, c)', 'log ( a , b , c )'],
  ['the comma before none', ['LOG(text, ...) log(text, __VA_ARGS__)'], 'LOG(a)', 'log ( a )'],
  ['a macro that names itself', ['A B + 1', 'B A + 2'], 'A', 'A + 2 + 1'],
  ['a result that takes the arguments after it', ['ALIAS CALL', 'CALL(x) f(x)'], 'ALIAS(1)', 'f ( 1 )'],
])('expansion handles %s', (_, definitions, text, expected) => {
  expect(textOf(expand(definitions, text))).toBe(expected);
});

test('__LINE__ is one number throughout a use of a macro, and another in the next', () => {
  const [first, again, next] = expand(['TWICE() __LINE__ __LINE__'], 'TWICE()\nTWICE()');
  expect(again.text).toBe(first.text);
  expect(next.text).not.toBe(first.text);
});

test("a macro's own tokens lie at its use, and its arguments where they are written", () => {
  const text = '; PUSH(list)';
  const written = expand(['PUSH(context) Begin(context)'], text).map(({ start, end }) =>
    text.slice(start, end),
  );
  expect(written).toEqual([';', 'PUSH(list)', 'PUSH(list)', 'list', 'PUSH(list)']);
});
