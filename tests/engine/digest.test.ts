import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digestBytes } from '../../server/index/digest';
import { hashWord } from '../../server/index/word-hashes';

const digestOf = (text) => digestBytes('game.h', Buffer.from(text));

function typesIn(text) {
  const { types } = digestOf(text);
  return [...new Set(text.match(/\w+/g))].filter((word) => types.includes(hashWord(word)));
}

test('a digest loses no word, and keeps none of the file before', () => {
  const aWord = fc.stringMatching(/^[a-c_]\w{0,6}$/);
  const property = fc.property(fc.array(aWord, { maxLength: 300, size: 'max' }), (words) => {
    expect(new Set(digestOf(words.join(' ')).words)).toEqual(new Set(words.map(hashWord)));
  });
  fc.assert(property, { seed: 1 });
});

test('a long file keeps every word and every type', () => {
  const names = Array.from({ length: 100_000 }, (_, index) => `Type${index}`);
  const { words, types } = digestOf(names.map((name) => `struct ${name} {};`).join('\n'));
  const found = new Set(words);
  expect(names.filter((name) => !found.has(hashWord(name)))).toEqual([]);
  expect(types.join()).toBe(names.map(hashWord).join());
});

test.each([
  ['class Pass : public Base {};', ['Pass']],
  ['class [[nodiscard]] __declspec(align(16)) Pass /* why */ {};', ['Pass']],
  ['struct render::Pass {};', ['Pass']],
  ['template <class T> struct Pass<T*> {};', ['Pass']],
  ['typedef struct { int count; } Pass, *PassPointer;', ['Pass', 'PassPointer']],
  ['typedef Map<Key, Value> Passes;', ['Passes']],
  ['using Pass = Base; using namespace render;', ['Pass']],
  ['DECLARE_INTERFACE_(IPass, IUnknown) {};', ['IPass']],
  ['MIDL_INTERFACE("0-1") IPass : public IUnknown {};', ['IPass']],
  ['SAMPLE(Cube, Base) { void Run() {} };', ['Cube']],
  ['void Init3D(Device* device) {}', []],
  ['class ENGINE_API Pass;', []],
  ['void Draw(struct Pass* pass, class List& list);', []],
  ['// This class holds data, and a struct keeps it.', []],
  ['struct { int count; } data;', []],
])('%s may define %j', (code, names) => {
  expect(typesIn(code)).toEqual(names);
});
