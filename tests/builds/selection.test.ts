import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';
import { isShippingName } from '../../server/sources/builds/names';
import { buildsOf, defines, project, sheet, sources } from './support';

const release = (symbols, ...paths) => project(defines(symbols) + sources(...paths), ['Release|x64']);

test('a file belongs to the project that lists it, and otherwise to the nearest', async () => {
  const { of, definesOf } = await buildsOf({
    'game/Game.vcxproj': release('GAME', 'a.cpp', 'b.cpp'),
    'build/vs/Lib.vcxproj': release('LIB', '..\\..\\game\\lib.cpp'),
  });
  expect(definesOf('game/lib.cpp')).toEqual({ Release: 'LIB' });
  expect(definesOf('game/inc/a.h')).toEqual({ Release: 'GAME' });
  expect(of('game/a.cpp')).toBe(of('game/b.cpp'));
  expect(of('game/a.cpp')).toBe(of('game/inc/a.h'));
});

test('projects that are equally near are merged', async () => {
  const { definesOf } = await buildsOf({
    'Desktop.vcxproj': release('BOTH;PC', 'a.cpp'),
    'Console.vcxproj': release('BOTH', 'a.cpp'),
  });
  expect(definesOf('a.cpp')).toEqual({ Release: 'BOTH' });
});

test('the project of a vendored library speaks for the game only if it is named', async () => {
  const files = { 'vendor/zip/Zip.vcxproj': release('ZIP', 'zip.c'), 'src/Other.vcxproj.filters': '' };
  expect((await buildsOf(files)).of('src/a.cpp')).toBe(DEFAULT_CONFIGURATIONS);
  const { definesOf } = await buildsOf(files, { named: ['vendor/zip/Zip.vcxproj'] });
  expect(definesOf('src/a.cpp')).toEqual({ Release: 'ZIP' });
});

test('a project that no file leads to is not parsed', async () => {
  const { of, notes } = await buildsOf({ 'a/A.vcxproj': release('A', 'a.cpp'), 'b/B.vcxproj': '<broken' });
  of('a/a.cpp');
  expect(notes).toEqual([]);
  of('b/b.cpp');
  expect(notes).toHaveLength(1);
});

test.each([
  [
    'All.sln',
    'Microsoft Visual Studio Solution File, Format Version 12.00\r\n' +
      'Project("{8B}") = "Game", "GAME\\game.vcxproj", "{01}"\r\nEndProject\r\n' +
      'Project("{8B}") = "Gone", "Gone.vcxproj", "{02}"\r\nEndProject\r\n' +
      'Project("{FA}") = "Tool", "Tool.csproj", "{03}"\r\nEndProject\r\n',
  ],
  [
    'All.slnx',
    '<Solution><Folder Name="/A/"><Project Path="game/Game.vcxproj" /></Folder><Project Path="Gone.vcxproj" /></Solution>',
  ],
])('%s names its projects and their SolutionDir', async (name, text) => {
  const files = {
    [name]: text,
    'common.props': sheet(defines('COMMON')),
    'game/Game.vcxproj': project(`<Import Project="$(SolutionDir)common.props" />${sources('a.cpp')}`, [
      'Final|x64',
    ]),
  };
  const found = await buildsOf(files);
  expect(found.definesOf('game/a.cpp')).toEqual({ Final: 'COMMON' });
  expect(found.notes).toEqual([]);

  const named = await buildsOf({ ...files, 'game/Old.vcxproj': release('OLD', 'a.cpp') }, { named: [name] });
  expect(named.definesOf('game/a.cpp')).toEqual({ Final: 'COMMON' });
  expect(named.notes).toEqual(['cannot use build file Gone.vcxproj: it does not exist']);
});

test('-D adds to real configurations, and replaces the default ones', async () => {
  const { of, definesOf } = await buildsOf(
    { 'game/Game.vcxproj': project(defines('A', "'$(Configuration)'=='Debug'")) },
    { defines: ['A=2', 'B'] },
  );
  expect(definesOf('game/a.cpp')).toEqual({ Debug: 'A=2 B', Release: 'A=2 B' });
  expect(of('game/a.cpp')[1].undefines.size).toBe(0);
  expect(definesOf('other/a.cpp')).toEqual({ 'command-line': 'A=2 B' });
});

test('the user decides what ships', async () => {
  const { of } = await buildsOf(
    { 'Game.vcxproj': project('', ['Gold|x64', 'Release|x64', 'Final|x64']) },
    { isShipping: (name) => ({ Gold: true, Release: false })[name] },
  );
  expect(of('a.cpp').map(({ shipping }) => shipping)).toEqual([true, false, true]);
});

test('the name decides otherwise', () => {
  const shipping = [
    'Release',
    'RETAIL',
    'Shipping_Client',
    'FinalRelease',
    'Master',
    'MinSizeRel',
    'ReleaseLatest',
  ];
  const others = [
    'Debug',
    'Profile',
    'ReleaseProfile',
    'RelWithDebInfo',
    'Release_Dev',
    'ShippingTest',
    'ReleasePIX',
  ];
  expect([...shipping, ...others].filter(isShippingName)).toEqual(shipping);
});
