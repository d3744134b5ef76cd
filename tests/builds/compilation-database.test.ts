import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';
import { buildsOf } from './support';

const database = (...entries) =>
  JSON.stringify(entries.map((entry) => ({ directory: 'ROOT', file: 'a.cpp', command: 'cl', ...entry })));

test.each([
  [{ command: 'cl.exe /DA /D B=2 -DC#3 /D "E=a b" /UA /c a.cpp' }, 'B=2 C=3 E=a b'],
  [{ command: '"C:\\Program Files\\cl.exe" /IC:\\inc\\ /DNAME=\\"x\\" /MDd /Debug:x' }, 'NAME="x" _DEBUG'],
  [
    { command: "clang++ -DA -U A -DB='x y' '-DC=\"z\"' -Xclang -D -Xclang E /Users/me/a.cpp" },
    'B=x y C="z" E',
  ],
  [{ command: 'g++ --define-macro=A --define-macro B -MD -UC -DC -DEMPTY=' }, 'A B C EMPTY='],
  [{ arguments: ['clang-cl', '/D', 'A', '-DB=two words', '/clang:-DC', '-D'] }, 'A B=two words C'],
  [{ command: 'cl @"FLAGS\\a.rsp" /DB' }, 'A B'],
])('reads the defines of %j', async (entry, expected) => {
  const { definesOf } = await buildsOf({
    'compile_commands.json': database(entry),
    'flags/a.rsp': '/DA\r\n/O2',
  });
  expect(definesOf('a.cpp')).toEqual({ compile_commands: expected });
});

test.each([
  ['Shipping', true, { command: 'cl -DCMAKE_INTDIR=\\"Shipping\\"' }],
  ['Release', true, { directory: 'ROOT/out/build/x64-Release', file: '../../../a.cpp' }],
  ['relwithdebinfo', false, { directory: 'ROOT/cmake-build-relwithdebinfo', file: 'ROOT/a.cpp' }],
  ['Retail', true, { command: 'cl /Foobj\\Retail\\a.obj' }],
  ['Debug', false, { output: 'obj/Debug/a.o' }],
  ['compile_commands', false, { directory: 'ROOT/engine-master', file: '../a.cpp' }],
])('names the configuration %s', async (name, shipping, entry) => {
  const { of } = await buildsOf({ 'compile_commands.json': database(entry), 'a.cpp': '' });
  expect(of('a.cpp')).toMatchObject([{ name, shipping, declared: true }]);
});

test('joins the databases of several build folders, named by their caches', async () => {
  const { definesOf } = await buildsOf({
    'a/compile_commands.json': database({ command: 'cl /DA' }),
    'a/CMakeCache.txt': 'CMAKE_BUILD_TYPE:STRING=Debug\r\n',
    'b/compile_commands.json': database({ command: 'cl /DB' }),
    'b/CMakeCache.txt': 'CMAKE_BUILD_TYPE:STRING=Release\n',
  });
  expect(definesOf('a.cpp')).toEqual({ Debug: 'A', Release: 'B' });
});

test('follows a tree that has moved, and gives a header the flags of its source file', async () => {
  const entry = (name) => ({
    directory: 'D:\\ci\\game\\build',
    file: `..\\Src\\${name}.cpp`,
    command: `cl /D${name}`,
  });
  const { definesOf } = await buildsOf({
    'build/compile_commands.json': database(entry('A'), entry('B')),
    'src/a.cpp': '',
  });
  expect(definesOf('src/a.cpp')).toEqual({ compile_commands: 'A' });
  expect(definesOf('src/b.h')).toEqual({ compile_commands: 'B' });
});

test('settles nothing when a response file is missing', async () => {
  const { of, notes } = await buildsOf({ 'compile_commands.json': database({ command: 'cl @gone.rsp' }) });
  expect(of('a.cpp')).toMatchObject([{ declared: false }]);
  expect(notes).toEqual(['cannot use build file gone.rsp: it does not exist']);
});

test.each([
  ['[{', 'JSON'],
  ['{}', 'not a list'],
  ['[null]', 'entry 1 lacks'],
])('notes that %s is no database', async (text, reason) => {
  const { of, notes } = await buildsOf({ 'compile_commands.json': text });
  expect(of('a.cpp')).toBe(DEFAULT_CONFIGURATIONS);
  expect(notes).toEqual([expect.stringContaining(reason)]);
});
