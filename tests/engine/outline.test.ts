import { expect, test } from 'vitest';
import { readOutline } from '../../server/index/outline';
import { mergeOutlines } from '../../server/index/outline-merge';
import { pathOf } from '../../server/index/symbols';

const outlineOf = (text) => readOutline('/game/a.cpp', text);

function signatureOf(symbol) {
  const parameters = symbol.parameters.map(({ name, type }) => `${type.name} ${name}`);
  return `${pathOf(symbol).join('::')}(${parameters.join(', ')})`;
}

test.each([
  ['namespace a::b { void Pass::Draw(List* list) const {} }', ['a::b::Pass::Draw(List list)']],
  [
    'struct Zone { Zone(int id) : m_id{id}, m_name("") {} ~Zone() {} };',
    ['Zone::Zone(int id)', 'Zone::~Zone()'],
  ],
  ['template <class T> ENGINE_API auto WINAPI Get(_In_ T key) -> int {}', ['Get(T key)']],
  ['class ENGINE_API Pass final : Base {\n GENERATED_BODY()\n void Draw() override {} };', ['Pass::Draw()']],
  ['struct Pass { friend void Swap(Pass& other) {} };', ['Swap(Pass other)']],
  ['API_STRUCT(Table) { void (CALL *End)(REF(List) list); void Clear() {} };', ['Table::Clear()']],
  ['SAMPLE(Cube, Base) { int ids[] = { 1 }; List* Run(int n) const {} };', ['Cube::Run(int n)']],
  ['TEST(Cube, Runs) { Cube cube(1); LOG_LINE each_of(cube) {} }', ['TEST(Cube , Runs )']],
  ['TEST(Cube, Runs) { if (a) {} else each_of(cube) {} }', ['TEST(Cube , Runs )']],
  ['TEST(Cube, Runs) { struct Local { void Run() {} }; }', ['TEST(Cube , Runs )']],
  ['TEST(Cube) { Draw( }\nvoid Next() {}', ['TEST(Cube )', 'Next()']],
  ['#if A\nTEST(Cube) {\n#else\nTEST(Ball) {\n#endif\n}\nvoid Next() {}', ['TEST(Cube )', 'Next()']],
  ['APP_MAIN { auto run = [&]() { Draw(); }; }', ['APP_MAIN()']],
  ['ENGINE_NAMESPACE { void Draw() {} }\nEXTERN_C { void Tick() {} }', ['Draw()', 'Tick()']],
  ['extern "C" { int Frame(void) {} }', ['Frame()']],
  ['auto draw = [](int count) { return count; };', ['draw(int count)']],
  ['int table[] = { 1, 2 }; void Declared();', []],
  ['#if A\nvoid Draw(int a) {\n#else\nvoid Draw() {\n#endif\n}\nvoid Next() {}', ['Draw(int a)', 'Next()']],
  ['void Text() { auto brace = R"(})"; /* } */ }\nvoid Next() {}', ['Text()', 'Next()']],
])('the functions in %j', (text, expected) => {
  expect(outlineOf(text).functions.map(signatureOf)).toEqual(expected);
});

test('an edit keeps the symbols that it leaves alone, at their new places', () => {
  const before = 'struct Pass { int id; void Draw() {} };\nvoid Old() {}';
  const after = '// A pass.\nstruct Pass { int id; bool isOn; void Draw() { Work(); } };';
  const old = outlineOf(before);
  const [[owner], [draw]] = [old.classes.get('Pass'), old.functions];
  const [id] = owner.fieldTable.get('id');
  const { outline, differences } = mergeOutlines(old, outlineOf(after));

  expect(outline.classes.get('Pass')[0]).toBe(owner);
  expect(outline.functions[0]).toBe(draw);
  expect(owner.fieldTable.get('id')[0]).toBe(id);
  expect(owner.fieldTable.get('isOn')).toHaveLength(1);
  expect(after.slice(draw.extent.bodyStart, draw.extent.end)).toBe('{ Work(); }');
  expect(differences.declarations.map(({ text }) => text)).toEqual(['bool isOn', 'Old']);
});
