import { describe, expect, test } from 'vitest';
import { markerTreesOf } from '../../server/simulator/marker-trees';
import { projectOf } from '../support/lint';

const FILE = '/game/game.cpp';

/** Simulates the last function of the source. */
function treesOf(source, options) {
  const project = projectOf(source);
  return markerTreesOf(project, project.file(FILE).outline.functions.at(-1), options);
}

function sketch(nodes) {
  const sketchOf = ({ kind, name, children, isClosed }) =>
    ({ marker: name, 'stray-end': '!' })[kind] ?? `${name}(${sketch(children)}${isClosed ? ')' : ''}`;
  return nodes.map(sketchOf).join(' ');
}

const ZONE = `struct Zone {
  Zone(const char* name = "default") { PIXBeginEvent(0, name); }
  ~Zone() { PIXEndEvent(); }
};
void Mark(const char* name) { PIXSetMarker(0, name); }
`;

describe('the interpreter follows C++', () => {
  test.each([
    ['default arguments', '', 'Zone zone;', 'default()'],
    ['formats', '', 'for (int i = 0; i < 2; ++i) PIXSetMarker(0, "%s %d", "mip", i);', 'mip 0 mip 1'],
    [
      'bases and members',
      'struct Pass : Zone { Zone inner{}; Zone plain; Pass() : inner("in") {} ~Pass() { Mark("bye"); } };',
      'Pass pass;',
      'default(default(in(bye)))',
    ],
    [
      'a returned object',
      'Zone Make() { Zone zone("made"); return zone; }',
      'auto zone = Make(); Mark("x");',
      'made(x)',
    ],
    ['a temporary', '', 'Zone("gone"); Mark("x");', 'gone() x'],
    [
      'unique_ptr',
      '',
      'auto zone = std::make_unique<Zone>("held"); Mark("x"); zone.reset(); Mark("y");',
      'held(x) y',
    ],
    [
      'optional',
      '',
      '{ std::optional<Zone> zone; if (!zone) zone.emplace("late"); Mark("x"); } Mark("y");',
      'late(x) y',
    ],
    ['new and delete', '', 'Zone* zone = new Zone("heap"); Mark("x"); delete zone;', 'heap(x)'],
    [
      'references',
      'void Set(bool& flag) { flag = true; }',
      'bool flag = false; Set(flag); if (!flag) Mark("x"); Mark("y");',
      'y',
    ],
    [
      'copies',
      'struct Two { int a, b; };',
      'Two one = { 1, 2 }; Two other = one; other.a = 5; PIXSetMarker(0, "%d %d", one.a, other.a);',
      '1 5',
    ],
    [
      'enumerators',
      'enum Stage { First = 3, Second };',
      'switch (Second) { case 3: Mark("x"); break; case 4: Mark("y"); }',
      'y',
    ],
    [
      'callbacks',
      'template <class F> void Wrap(F body) { Zone zone("wrap"); body(); }',
      'Wrap([&] { Mark("x"); });',
      'wrap(x)',
    ],
    [
      'packs',
      'template <class... A> void Note(const char* format, A... args) { PIXSetMarker(0, format, args...); }',
      'Note("%d+%d", 1, 2);',
      '1+2',
    ],
    [
      'virtual calls',
      'struct A { virtual void Go() { Mark("a"); } }; struct B : A { void Go() override { Mark("b"); } };',
      'B b; A a; A& r = b; r.Go(); a.Go();',
      'b a',
    ],
    ['a repeated condition', '', 'if (n > 4) Mark("x"); if (n < 2) Mark("y"); if (n != 0) Mark("z");', 'x z'],
    [
      'an early return that a loop decides',
      '',
      'int count = 0; for (auto& x : items) ++count; if (count == 0) return; Mark("x");',
      'x',
    ],
    [
      'a hook that is set elsewhere',
      'struct Hooks { void (*note)(int); }; Hooks g_hooks; void Set() { g_hooks.note = [](int) { Mark("x"); }; }',
      'if (g_hooks.note) g_hooks.note(1);',
      'x',
    ],
    ['a stray End', '', 'PIXEndEvent(); PIXBeginEvent(0, "open");', '! open('],
  ])('%s', (_, declarations, body, expected) => {
    const [{ nodes }] = treesOf(`${ZONE}${declarations}\nvoid Run(int n) { ${body} }`);
    expect(sketch(nodes)).toBe(expected);
  });
});

describe('bounds', () => {
  test.each([
    ['for (int i = 0; i < 1000; ++i) Mark("x");', 'the loop was left after 32 rounds'],
    ['Mark("x"); Run(n);', 'Run was not run: it is recursive'],
    ['if (n) Mark("x"); if (g_other) Draw();', 'taken as true'],
    ['while (Next()) Mark("x");', 'the loop ran 1 round'],
    ['Schedule([] { Mark("x"); });', 'the function handed to Schedule was not run'],
  ])('%s says what it assumed', (body, message) => {
    const [{ assumptions, ending }] = treesOf(`${ZONE}void Run(int n) { ${body} }`);
    expect([ending, assumptions.map((assumption) => assumption.message)]).toEqual(['returned', [message]]);
  });

  test('a chain of bases that is too long stops the run', () => {
    const bases = Array.from({ length: 200 }, (_, index) => `struct B${index} : B${index + 1} {};`).join(
      '\n',
    );
    expect(treesOf(`${bases}\nvoid Run() { B0 object; }`)[0].ending).toBe('out-of-steps');
  });

  test('an endless loop is stopped', () => {
    expect(treesOf(`${ZONE}void Run() { for (;;) Mark("x"); }`)[0].ending).toBe('endless');
  });
});

test('each configuration runs its own arm of an #if', () => {
  const trees = treesOf(
    `${ZONE}void Run() {\n#ifdef USE_PIX\nMark("debug");\n#else\nMark("ship");\n#endif\n}`,
  );
  expect(trees.map(({ configuration, nodes: [{ name, fate }] }) => [configuration, name, fate])).toEqual([
    ['development', 'debug', 'runtime'],
    ['retail', 'ship', 'compiled-out'],
  ]);
});
