/** Marker code that is correct by construction, but for at most one flaw, which a run may or may not reach. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { indented, LOOPS, PAIRS, SCOPES, Writer } from './pairing-writer';

export const WRAPPERS = readFileSync('tests/simulator/generator/wrappers.h', 'utf8');

const FLAWS = [
  'no-end',
  'no-begin',
  'other-end',
  'guarded-begin',
  'guarded-end',
  'other-guard',
  'bare-jump',
  'bare-jump',
  'bare-jump',
  'closed-list',
  'temporary',
  'crossed',
];

const flag = fc.constantFrom('a', 'b', 'c', '!a', '!b');
const condition = fc.oneof(
  flag,
  fc.constantFrom('a && b', 'a || c', '!b && c', 'k == 1', 'k != 2', 'a != b', 'b == c'),
);
const pairStyle = fc.constantFrom(...Object.keys(PAIRS));
const kind = (name, fields = {}) =>
  fc.record({ kind: fc.constant(name), ...fields }, { noNullPrototype: true });

const { block } = fc.letrec((tie) => ({
  block: fc.array(tie('statement'), { maxLength: 3, depthIdentifier: 'nesting' }),
  statement: fc.oneof(
    { maxDepth: 5, depthSize: 'large', depthIdentifier: 'nesting', withCrossShrink: true },
    kind('draw'),
    kind('marker'),
    {
      weight: 3,
      arbitrary: kind('jump', {
        condition,
        jump: fc.constantFrom('return', 'break', 'continue', 'goto', 'macro'),
      }),
    },
    {
      weight: 6,
      arbitrary: kind('pair', {
        style: pairStyle,
        guard: fc.constantFrom('none', 'none', 'same', 'recorded'),
        condition: flag,
        body: tie('block'),
      }),
    },
    { weight: 2, arbitrary: kind('scope', { style: fc.constantFrom(...SCOPES), body: tie('block') }) },
    { weight: 2, arbitrary: kind('if', { condition, body: tie('block'), otherwise: tie('block') }) },
    { weight: 2, arbitrary: kind('loop', { style: fc.nat(LOOPS.length - 1), body: tie('block') }) },
    kind('switch', { fallsThrough: fc.boolean(), body: tie('block'), otherwise: tie('block') }),
    kind('helper', { body: tie('block') }),
    kind('lambda', { body: tie('block') }),
  ),
}));

const flaw = fc.record({
  kind: fc.constantFrom(...FLAWS),
  position: fc.nat(20),
  condition: flag,
  style: pairStyle,
});

function withWrappers(code, entries) {
  return { code, entries, files: { 'wrappers.h': WRAPPERS, 'game.cpp': `#include "wrappers.h"\n${code}` } };
}

export const pairingPrograms = fc
  .record({
    body: fc.array(block, { minLength: 1, maxLength: 2 }),
    flaw: fc.option(flaw, { freq: 8, nil: undefined }),
  })
  .map(({ body, flaw }) => {
    const { candidates } = new Writer(body.flat(), flaw);
    const writer = new Writer(body.flat(), flaw && { ...flaw, position: flaw.position % candidates });
    const code = indented(writer.functions.flat());
    // A function is judged by itself, so each is run with all inputs, whatever its caller passes.
    const entries = [...code.matchAll(/^void (\w+)/gm)].map(([, name]) => name);
    return withWrappers(code, entries);
  });

const GUARDS = [
  '$',
  'if (a) $',
  'if (!a) return; $',
  'if (a) return; $',
  'if (b) $',
  'if (a && b) $',
  'if (!a || !b) return; $',
];
const guarded = fc.constantFrom(...GUARDS);

/** A Begin wrapper and an End wrapper, each with a guard of its own. */
export const guardPrograms = fc
  .tuple(guarded, guarded, fc.constantFrom('list', 'cpu', 'retail', 'functions'))
  .map(([first, second, style]) => {
    const [begin, end] = PAIRS[style];
    const code = indented([
      'struct Gate {',
      `void Open(const char* name) { ${first.replace('$', begin.replace('$', 'name'))} }`,
      `void Shut() { ${second.replace('$', end)} }`,
      'ID3D12GraphicsCommandList* list;',
      'bool a, b;',
      '};',
      'void Run(Gate& gate) { gate.Open("Pass"); gate.Shut(); }',
    ]);
    return withWrappers(code, ['Run']);
  });
