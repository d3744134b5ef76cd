/** An edited project must report what a fresh one does. `MARKER_LINT_EDITED_CASES=all` tries every case. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hashText } from '../../rules/symbolic/terms';
import { isSourcePath } from '../../server/sources/paths';
import { caseFolders, projectOf, readFolder } from '../support/lint';

const EDITS_PER_CASE = 8;
const SEED = Number(process.env.MARKER_LINT_SEED ?? 1);
const STRIDE = process.env.MARKER_LINT_EDITED_CASES === 'all' ? 1 : 12;

function findingsOf(project) {
  return project
    .report()
    .diagnostics.map(
      ({ file, line, column, rule, message }) => `${file}:${line}:${column} ${rule} ${message}`,
    );
}

/** Each takes a line, and a word from elsewhere in the file. */
const REWRITES = {
  'delete the line': () => '',
  'repeat the line': (line) => (/[{}]/.test(line) ? line : `${line}\n${line}`),
  'return before it': (line) => (/^\s.*\(.*;/.test(line) ? `if (tired) return; ${line}` : `\n${line}`),
  'declare a variable': (line, word) => `${line}\nconst bool ${word} = false;`,
  'define a function': (line, word) => (/^\w/.test(line) ? `void ${word}() { abort(); }\n${line}` : line),
  'define a macro': (line, word) => `#define ${word} 0\n${line}`,
  'rename a word': (line, word) => line.replace(/\w+(?=\s*[(;=])/, word),
  'flip a constant': (line) => line.replace(/\b(true|false)\b/, (truth) => String(truth === 'false')),
};

const anEdit = fc.record({
  kind: fc.constantFrom('undo all', 'undo all', ...Object.keys(REWRITES)),
  file: fc.noBias(fc.nat()),
  line: fc.noBias(fc.nat()),
  word: fc.noBias(fc.nat()),
});

function rewritten(text, { kind, line, word }) {
  const lines = text.split('\n');
  const words = text.match(/\b[a-z_]\w*/gi) ?? ['word'];
  const index = line % lines.length;
  return lines.with(index, REWRITES[kind](lines[index], words[word % words.length])).join('\n');
}

// A case's edits depend on its name alone, so that a new case does not change those of the others.
const folders = caseFolders('test-fixtures/cases').filter((folder) => hashText(folder) % STRIDE === 0);

test.each(folders)('random edits of %s', (folder) => {
  const sources = Object.entries(readFolder(folder)).filter(([name]) => isSourcePath(name));
  const files = Object.fromEntries(sources);
  const project = projectOf(files);
  project.report();
  for (const edit of fc.sample(anEdit, {
    seed: (hashText(folder) + SEED) % 2 ** 31,
    numRuns: EDITS_PER_CASE,
  })) {
    const [name, original] = sources[edit.file % sources.length];
    const before = files[name];
    files[name] = edit.kind === 'undo all' ? original : rewritten(before, edit);
    project.setText(`/game/${name}`, files[name]);
    const story = `${edit.kind} in ${name}, from\n${before}\nto\n${files[name]}`;
    expect(findingsOf(project), story).toEqual(findingsOf(projectOf(files)));
  }
});

describe('what an edit has analysed again', () => {
  const HEADER = `struct Context { void Push(); void Pop(); bool isVerbose; };
struct Scene { void Draw(Context& context); void Cull(Context& context); };`;
  const WRAPPERS = `#include "game.h"
void Context::Push() { PIXBeginEvent(0, "event"); }
void Context::Pop() { PIXEndEvent(); }`;
  const SCENE = `#include "game.h"
const bool kIsEmpty = false;
void Scene::Draw(Context& context) { context.Push(); if (kIsEmpty) return; context.Pop(); }
void Scene::Cull(Context& context) { context.Push(); context.Pop(); }
`;

  function afterEdit(name, text) {
    const project = projectOf({ 'game.h': HEADER, 'context.cpp': WRAPPERS, 'scene.cpp': SCENE });
    const analysis = project.analysis.finish();
    project.setText(`/game/${name}`, text);
    const analysed =
      project.analysis === analysis ? [...analysis.steps()].map((symbol) => symbol.name) : 'all';
    return { analysed, rules: project.report().diagnostics.map(({ rule }) => rule) };
  }

  test.each([
    ['a variable', 'int count;'],
    ['a function without markers', 'int Count() { return 1; }'],
    ['a class', 'struct Light { float range; };'],
    ['a macro', '#define MOST_LIGHTS 8'],
    ['a header', '#include <vector>'],
  ])('nothing for %s that nothing uses', (_, declaration) => {
    expect(afterEdit('scene.cpp', SCENE + declaration)).toEqual({ analysed: [], rules: [] });
  });

  test('nothing for a new member', () => {
    expect(afterEdit('game.h', HEADER.replace('void Cull', 'int count; void Cull')).analysed).toEqual([]);
  });

  test('only a new function with markers', () => {
    const text = `${SCENE}void Blur(Context& context, bool isOff) { context.Push(); if (isOff) return; context.Pop(); }`;
    expect(afterEdit('scene.cpp', text)).toEqual({ analysed: ['Blur'], rules: ['unclosed-event'] });
  });

  test('only the users of a constant', () => {
    const text = SCENE.replace('= false', '= true');
    expect(afterEdit('scene.cpp', text)).toEqual({ analysed: ['Draw'], rules: ['unclosed-event'] });
  });

  describe('where only callers show that two functions are a pair', () => {
    const HALVES = `struct Opener { void Run() { PIXBeginEvent(0, "event"); } };
struct Closer { void Finish() { PIXEndEvent(); } };
void Frame(Opener& opener, Closer& closer) { opener.Run(); closer.Finish(); }
void Main(Opener& opener, Closer& closer) { Frame(opener, closer); }
void Apart(int count) { PIXBeginEvent(0, "apart"); Work(count); PIXEndEvent(); }`;

    function keepsAnalysis(before, after) {
      const project = projectOf({ 'frame.cpp': HALVES });
      const analysis = project.analysis.finish();
      project.setText('/game/frame.cpp', HALVES.replace(before, after));
      return project.analysis === analysis;
    }

    test('everything for such a caller', () => {
      expect(keepsAnalysis('closer.Finish();', '')).toBe(false);
    });

    test('not for a function that took no part in that', () => {
      expect(keepsAnalysis('Work(count);', 'Main(count);')).toBe(true);
    });
  });

  test('everything for an include that changes what a file sees', () => {
    expect(afterEdit('scene.cpp', SCENE.replace('game.h', 'other.h')).analysed).toBe('all');
  });

  test("everything for a wrapper's declaration", () => {
    expect(afterEdit('game.h', HEADER.replace('void Push', 'virtual void Push')).analysed).toBe('all');
  });
});
