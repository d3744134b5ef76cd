import { expect, test } from 'vitest';
import { game, leak } from './support';

const BEGIN = 'PIXBeginEvent(list, 0, "Shadows");';
const onLine = (comment) => leak().replace(BEGIN, `${BEGIN} ${comment}`);
const above = (comment) => leak().replace(BEGIN, `${comment}\n${BEGIN}`);

/** Each text is a file of its own, and all are linted in one run. Gives `line rule` for each, and the messages. */
function lintEach(texts, args = []) {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.cpp`, text]));
  const { diagnostics } = JSON.parse(game(files).run(['--format', 'json', ...args]).stdout);
  const found = texts.map((_, index) =>
    diagnostics.filter(({ file }) => file === `${index}.cpp`).map(({ line, rule }) => `${line} ${rule}`),
  );
  return { found, messages: diagnostics.map(({ message }) => message) };
}

test('every form of comment hides its finding', () => {
  const texts = [
    onLine('// marker-lint-disable-line'),
    onLine('// marker-lint-disable-line unclosed-event -- the caller ends it'),
    onLine('/* marker-lint-disable-line unclosed-event: the caller ends it */'),
    onLine('// shadow pass // marker-lint-disable-line unclosed-event'),
    onLine('// NOLINT(readability-magic-numbers, unclosed-event)'),
    above('// marker-lint-disable-next-line unclosed-event -- a reason\n// that goes on\n'),
    above('// NOLINTNEXTLINE(unclosed-event)').replaceAll('\n', '\r\n'),
    leak().replace(BEGIN, 'PIXBeginEvent(list,\n0, "Shadows"); // marker-lint-disable-line'),
    `${leak()}// marker-lint-disable-file unclosed-event`,
    `// marker-lint-disable unclosed-event\n${leak()}// marker-lint-enable unclosed-event`,
    `// NOLINTBEGIN(unclosed-event)\n${leak()}// NOLINTEND(unclosed-event)`,
    Buffer.from(`\ufeff${onLine('// marker-lint-disable-line')}`, 'utf16le'),
  ];
  expect(lintEach(texts).found).toEqual(texts.map(() => []));
});

test('what only looks like a suppression hides nothing', () => {
  const texts = [
    onLine('// NOLINT'),
    onLine('// NOLINT(readability-magic-numbers)'),
    onLine('Log("// marker-lint-disable-line");'),
    onLine('Log(R"(" // marker-lint-disable-line )");'),
    onLine('// never write marker-lint-disable-line here'),
  ];
  expect(lintEach(texts).found).toEqual(texts.map(() => ['2 unclosed-event']));
});

test('a range ends where it is told to', () => {
  const range = (start, end) => `// marker-lint-${start}\n${leak('A')}// marker-lint-${end}\n${leak('B')}`;
  const texts = [
    range('disable', 'enable'),
    range('disable unclosed-event', 'enable'),
    range('disable', 'enable unclosed-event'),
    range('disable', 'enable mode-race'),
  ];
  const second = ['11 unclosed-event'];
  expect(lintEach(texts).found).toEqual([second, second, second, []]);
});

test('a suppression that does nothing is reported, with the reason', () => {
  const { found, messages } = lintEach([
    '// marker-lint-disable-file',
    onLine('// marker-lint-disable-line unclosed-event, empty-scope'),
    'int a; // marker-lint-disable-line unclosed-evnt',
    'int a; // marker-lint-disable-nextline',
    '// marker-lint-enable',
    'int a; // NOLINT(mode-race)',
  ]);
  expect(found.flat()).toEqual([1, 2, 1, 1, 1, 1].map((line) => `${line} unused-suppression`));
  expect(messages).toEqual([
    'this suppression hides no finding',
    'this suppression hides no empty-scope',
    'there is no rule "unclosed-evnt"; did you mean "unclosed-event"?',
    '"marker-lint-disable-nextline" is not a suppression; did you mean "marker-lint-disable-next-line"?',
    'no suppression is open for this to end',
    'this suppression hides no mode-race',
  ]);
});

test('it is not, where its rule is off or it says that it may be unused', () => {
  const texts = [
    onLine('// marker-lint-disable-line unclosed-event'),
    '// marker-lint-disable-next-line mode-race, unused-suppression\nint a;',
  ];
  expect(lintEach(texts, ['--rule', 'unclosed-event=off']).found).toEqual([[], []]);
});
