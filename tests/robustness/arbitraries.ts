import fc from 'fast-check';

/** The same inputs in every run. Set `PROPERTY_SEED` to try others. */
export function runs(numRuns) {
  return { seed: Number(process.env.PROPERTY_SEED ?? 12), numRuns };
}

const PIECES = [
  ...String.raw`{ } { } ( ) ( ) [ ] < > ; ; , : :: = . -> * & && || ! ? + ... # ## " ' \ / /* */ // R"( )" R"x( L"a" 'a'
    0 1 1'000 0x1p-3 .5e+ x y list A B F G é 表 😀 void int auto class struct enum namespace template typedef using operator
    if else for while do switch case default break continue return goto try catch throw __try __finally new sizeof
    defined __VA_ARGS__ __LINE__ PIXBeginEvent PIXEndEvent PIXScopedEvent`.split(/\s+/),
  ...['\n', '\n', '\r\n', '\r', '\\\n', '\\\r\n', '\t', '\0', '\ufeff', '\u00a0', '\ud800'],
  ...['if A', 'if 0', 'ifdef B', 'ifndef A', 'elif B', 'else', 'endif', 'endif'].map(
    (line) => `\n#${line}\n`,
  ),
  ...['if ', 'define A ', 'define B ', 'define F(x) ', 'define G(x, ...) ', 'define F(', 'include '].map(
    (start) => `\n#${start}`,
  ),
  'void Draw(ID3D12GraphicsCommandList* list, int x) {',
  'PIXBeginEvent(list, 0, "Pass");',
  'PIXEndEvent(list);',
  'if (x) return;',
  '[&] {',
];

export const piece = fc.constantFrom(...PIECES);

/** Pieces of C++ in no sensible order. */
export const soup = fc
  .array(fc.tuple(piece, fc.constantFrom(' ', ' ', '')), { maxLength: 60, size: 'max' })
  .map((parts) => parts.flat().join(''));

/** Working code after a few slips of the hand: each replaces a short stretch with a piece. */
export function damaged(texts) {
  const slip = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(piece, fc.constant('')));
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(slip, { minLength: 1, maxLength: 4 }))
    .map(([text, slips]) =>
      slips.reduce((current, [place, length, inserted]) => {
        const start = place % (current.length + 1);
        return current.slice(0, start) + inserted + current.slice(start + length);
      }, text),
    );
}
