import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { BudgetExceeded } from '../../rules/model/budgets';
import { digestBytes, mayContain } from '../../server/index/digest';
import { readMacro } from '../../server/index/directives';
import { Lexer, tokenize } from '../../server/index/lexer';
import { readOutline } from '../../server/index/outline';
import { hashWord } from '../../server/index/word-hashes';
import { decode } from '../../server/sources/decode';
import { LineMap } from '../../server/sources/line-map';
import { chooseArms } from '../../server/syntax/conditional-arms';
import { readCondition } from '../../server/syntax/directive-conditions';
import { expandMacros } from '../../server/syntax/macro-expansion';
import { caseFolders, lint, readFolder } from '../support/lint';
import { damaged, runs, soup } from './arbitraries';

const anyText = fc.oneof(soup, fc.string({ unit: 'binary' }));
const isAscending = (numbers) => numbers.every((value, index) => index === 0 || numbers[index - 1] <= value);

function holds(count, ...arbitrariesAndCheck) {
  fc.assert(fc.property(...arbitrariesAndCheck), runs(count));
}

describe('the lexer', () => {
  test('gives tokens that are in order, not empty, and what the text holds there', () => {
    holds(1000, anyText, (text) => {
      const tokens = tokenize(text);
      expect(
        isAscending([0, ...tokens.flatMap(({ start, end }) => [start, end - 1, end]), text.length]),
      ).toBe(true);
      expect(tokens.map((token) => token.text)).toEqual(
        tokens.map(({ start, end }) => text.slice(start, end)),
      );
    });
  });

  test('stays within its bounds', () => {
    holds(1000, soup, fc.nat(100), fc.nat(100), (text, from, length) => {
      const limit = Math.min(from + length, text.length);
      expect(tokenize(text, from, limit).filter(({ start, end }) => start < from || end > limit)).toEqual([]);
    });
  });

  test('sees the same braces and directives when it skips ahead', () => {
    const landmarksOf = (text, skips) => {
      const lexer = new Lexer(text);
      const starts = [];
      while (lexer.next() !== 'end') {
        if (lexer.kind === 'directive' || '{}'.includes(lexer.firstCharacter)) starts.push(lexer.start);
        if (skips) lexer.skipToBrace();
      }
      return starts;
    };
    holds(2000, soup, (text) => {
      expect(landmarksOf(text, true)).toEqual(landmarksOf(text, false));
    });
  });
});

describe('the preprocessor', () => {
  const unknownSymbols = { lookup: () => undefined, settledValueOf: () => undefined };
  const outside = (tokens, text) =>
    tokens.filter(({ start, end }) => !(start >= 0 && start < end && end <= text.length));

  test('leaves no directive, and no token outside the text', () => {
    holds(1000, soup, (text) => {
      const { tokens } = chooseArms(tokenize(text), unknownSymbols);
      expect(tokens.filter(({ kind }) => kind === 'directive')).toEqual([]);
      expect(outside(tokens, text)).toEqual([]);
    });
  });

  test('expands any macros to tokens inside the text, or names a limit', () => {
    const heads = ['A ', 'B ', 'F(x) ', 'G(x, ...) '];
    holds(500, fc.tuple(soup, soup, soup, soup), soup, (bodies, rest) => {
      const macros = heads.map((head, index) => readMacro(head + bodies[index]));
      const text = `A F(B) G(y, F(x)) ${rest}`;
      let expanded = [];
      try {
        expanded = expandMacros(tokenize(text), (name) => macros.find((macro) => macro.name === name));
      } catch (error) {
        expect(error).toBeInstanceOf(BudgetExceeded);
      }
      expect(outside(expanded, text)).toEqual([]);
    });
  });

  test('reads any text as a condition, even where each name stands for more of it', () => {
    holds(500, soup, soup, (text, replacement) => {
      expect(['number', 'symbol', 'unary', 'binary']).toContain(readCondition(text, () => replacement).kind);
    });
  });
});

describe('the index', () => {
  test('lists functions in order, apart and inside the text', () => {
    holds(2000, soup, (text) => {
      const { functions } = readOutline('game.cpp', text);
      const bounds = functions.flatMap(({ extent }) => [extent.start, extent.bodyStart, extent.end]);
      expect(isAscending([0, ...bounds, text.length]), JSON.stringify(bounds)).toBe(true);
    });
  });

  test('sees the declaration below a comment, whatever the comment ends in', () => {
    const word = fc.constantFrom(
      'the',
      'class',
      'enum',
      'using',
      'typedef',
      'namespace',
      '#define',
      'x;',
      '/',
    );
    holds(300, fc.array(word, { maxLength: 5 }), (words) => {
      const below = (code) => digestBytes('game.h', Buffer.from(`// ${words.join(' ')}\n${code}\n`));
      expect(below('#include "pass.h"').includes).toEqual(['pass.h']);
      expect(below('#define PASS 1').macros).toContain(hashWord('PASS'));
      for (const code of ['struct Pass {};', 'using Pass = int;', 'typedef int Pass;']) {
        expect(below(code).types).toContain(hashWord('Pass'));
      }
    });
  });

  test('never misses a word of a file', () => {
    holds(500, soup, (text) => {
      const readable = text.replaceAll('\0', ' ');
      const digest = digestBytes('game.cpp', Buffer.from(readable));
      expect(
        (readable.match(/\b[a-z_]\w*/gi) ?? []).filter((word) => !mayContain(digest, hashWord(word))),
      ).toEqual([]);
    });
  });
});

describe('decoding', () => {
  test('takes any bytes, and makes no more characters than there are bytes', () => {
    const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
    holds(1000, mark, fc.uint8Array({ maxLength: 200 }), (start, rest) => {
      const bytes = Uint8Array.from([...start, ...rest]);
      const { text, bomLength } = decode(bytes);
      expect(text.length + bomLength).toBeLessThanOrEqual(bytes.length);
    });
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('gives back any text in %s with a mark', (encoding) => {
    holds(300, fc.string({ unit: 'grapheme' }), (text) => {
      expect(decode(iconv.encode(text, encoding, { addBOM: true }))).toMatchObject({ text, encoding });
    });
  });

  test.each([
    ['shift_jis', ['描画', '影の表', 'ソート', '機能', 'パスを開始する', '可能']],
    ['gbk', ['绘制', '阴影贴图', '开始事件', '渲染', '性能分析']],
    ['windows-1252', ['größe', 'début', 'répété', 'año', '©', '“pass”', 'Übergröße', 'à', '10 µs', '90°']],
  ])('keeps the code around comments in %s', (encoding, words) => {
    const comment = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 4 });
    const codeOf = (text) => tokenize(text).map((token) => token.text);
    holds(300, fc.array(comment, { minLength: 1, maxLength: 4 }), (comments) => {
      const text = comments.map((parts) => `// ${parts.join(' ')}\nEnd(); /*${parts.join('')}*/\n`).join('');
      expect(codeOf(decode(iconv.encode(text, encoding)).text)).toEqual(codeOf(text));
    });
  });

  test('maps each offset to a position and back', () => {
    holds(500, anyText, fc.nat(), (text, place) => {
      const lines = new LineMap(text);
      const offset = place % (text.length + 1);
      const position = lines.positionAt(offset);
      expect(lines.offsetAt(position)).toBe(offset);
      expect(lines.lineText(position.line)).toBe(text.split(/\r\n?|\n/)[position.line - 1]);
    });
  });
});

describe('the whole analysis', () => {
  function expectValidPositions(text) {
    const lines = new LineMap(text);
    for (const { line, column, endLine, endColumn, related } of lint(text)) {
      const end = { line: endLine, column: endColumn };
      for (const place of [{ line, column }, end, ...related]) {
        expect(lines.positionAt(lines.offsetAt(place))).toEqual({ line: place.line, column: place.column });
      }
      expect(lines.offsetAt({ line, column })).toBeLessThanOrEqual(lines.offsetAt(end));
    }
  }

  test('places its findings inside any text', () => {
    holds(500, soup, soup, (before, body) => {
      expectValidPositions(
        `${before}\nvoid Odd(List* list, int x) { PIXBeginEvent(list, 0, "Odd"); ${body} }`,
      );
    });
  });

  test('places its findings inside damaged code', () => {
    const cases = caseFolders('test-fixtures/cases/rules').concat(caseFolders('test-fixtures/cases/idioms'));
    holds(
      500,
      damaged(cases.map((folder) => Object.values(readFolder(folder)).join('\n'))),
      expectValidPositions,
    );
  });
});
