import { describe, expect, test } from 'vitest';
import { DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';
import { buildsOf, compiler, defines, project, sheet, sources } from './support';

const RELEASE = "'$(Configuration)'=='Release'";
const releaseOnly = (body, others = {}) =>
  buildsOf({ 'Game.vcxproj': project(body, ['Release|x64']), ...others });

describe('conditions', () => {
  test.each([
    ["'$(Configuration)|$(Platform)'=='release|X64'", true],
    ["'$(Configuration)' != 'Release'", false],
    ['$(Configuration) == Release', true],
    ["'$(Unset)'=='' AND ('$(Platform)'=='ARM64' or !false)", true],
    ["'a'=='a' or 'b'=='c' and 'd'=='e'", true],
    ["!('$(Platform)'=='x64')", false],
    ["$(Configuration.StartsWith('Rel'))", true],
    ["'$(Configuration.ToUpper().Contains('DEBUG'))'=='true'", false],
    ["'17.10' &gt;= '17.9'", true],
    ["Exists('GAME.vcxproj')", true],
    ["Exists('$(Unset)')", false],
    ["HasTrailingSlash('$(ProjectDir)')", true],
    ["$([System.DateTime]::Now) == 3 and 'a'=='b'", false],
  ])('%s is %s', async (condition, holds) => {
    const { of, definesOf } = await releaseOnly(defines('X', condition));
    expect(definesOf('a.cpp')).toEqual({ Release: holds ? 'X' : '' });
    expect(of('a.cpp')[0].undefines.size).toBe(0);
  });

  test.each(["$([System.IO.File]::ReadAllText('x')) == 'a'", "'a' == ", '((', "'$(A"])(
    '%s cannot be decided, so its switch is unknown',
    async (condition) => {
      const { of } = await releaseOnly(defines('NDEBUG') + defines('USE_PIX_RETAIL', condition));
      expect(of('a.cpp')).toMatchObject([{ declared: false, defines: new Map([['NDEBUG', '1']]) }]);
    },
  );

  test('name the configurations of a project that imports their list only under them', async () => {
    const importFor = (name) =>
      `<ImportGroup Condition="'$(Configuration)|$(Platform)'=='${name}|x64'"><Import Project="Game.props" /></ImportGroup>`;
    const { definesOf, notes } = await buildsOf({
      'Game.vcxproj': sheet(importFor('Debug') + importFor('Release')),
      'Game.props': project(defines('X', RELEASE)),
    });
    expect([definesOf('a.cpp'), notes]).toEqual([{ Debug: '', Release: 'X' }, []]);
  });

  test('Choose takes the first arm that holds', async () => {
    const { definesOf } = await buildsOf({
      'Game.vcxproj': project(
        `<Choose><When Condition="${RELEASE}">${defines('A')}</When><Otherwise>${defines('B')}</Otherwise></Choose>`,
      ),
    });
    expect(definesOf('a.cpp')).toEqual({ Debug: 'B', Release: 'A' });
  });
});

describe('defines', () => {
  test('see the final value of a property, and replace what they do not inherit', async () => {
    const { definesOf } = await releaseOnly(`${defines('LOST')}
      <PropertyGroup><Extra>A</Extra></PropertyGroup>
      ${compiler('<PreprocessorDefinitions>$(extra);NAME=&quot;a%3Bb&#33;&quot;</PreprocessorDefinitions>')}
      <PropertyGroup><Extra>$(Extra);LEVEL=2</Extra><Configuration>Other</Configuration></PropertyGroup>`);
    expect(definesOf('a.cpp')).toEqual({ Release: 'A LEVEL=2 NAME="a;b!"' });
  });

  test('come from options and the debug runtime too, and can be taken back', async () => {
    const { definesOf } = await buildsOf({
      'Game.vcxproj': project(`${defines('A;B;C')}
        <PropertyGroup Condition="!(${RELEASE})"><UseDebugLibraries>true</UseDebugLibraries></PropertyGroup>
        ${compiler('<UndefinePreprocessorDefinitions>A</UndefinePreprocessorDefinitions>')}
        ${compiler('<AdditionalOptions>/D "E" /UB %(AdditionalOptions)</AdditionalOptions>', RELEASE)}
        <ItemDefinitionGroup><ResourceCompile><PreprocessorDefinitions>RC</PreprocessorDefinitions></ResourceCompile></ItemDefinitionGroup>`),
    });
    expect(definesOf('a.cpp')).toEqual({ Debug: 'B C _DEBUG', Release: 'C E' });
  });

  test('can be set for one file, by name or by wildcard', async () => {
    const { definesOf } = await buildsOf({
      'Game.vcxproj': project(`${defines('ALL')}<ItemGroup>
        <ClCompile Include="SRC\\One.cpp">
          <PreprocessorDefinitions Condition="${RELEASE}">ONE;%(PreprocessorDefinitions)</PreprocessorDefinitions>
        </ClCompile>
        <ClCompile Include="tools.cpp"><ExcludedFromBuild Condition="${RELEASE}">true</ExcludedFromBuild></ClCompile>
        <ClCompile Include="gfx (new)\\**\\*.cpp" Exclude="gfx (new)\\old.cpp" PreprocessorDefinitions="GFX" />
        <ClCompile Update="gfx (new)\\b.cpp" PreprocessorDefinitions="%(PreprocessorDefinitions);B" />
      </ItemGroup>`),
    });
    expect(definesOf('src/one.cpp')).toEqual({ Debug: 'ALL', Release: 'ALL ONE' });
    expect(definesOf('tools.cpp')).toEqual({ Debug: 'ALL' });
    expect(definesOf('gfx (new)/deep/a.cpp').Debug).toBe('GFX');
    expect(definesOf('gfx (new)/b.cpp').Debug).toBe('B GFX');
    expect(definesOf('gfx (new)/old.cpp').Debug).toBe('ALL');
  });
});

describe('imports', () => {
  test('are followed through backslashes, wrong case, wildcards and cycles', async () => {
    const { definesOf, notes } = await releaseOnly(
      '<ImportGroup><Import Project="PROPS\\a.PROPS" /></ImportGroup>',
      {
        'Props/A.props': sheet(
          `${defines('A')}<Import Project="$(MSBuildThisFileDirectory)more\\*.props" />`,
        ),
        'Props/More/B.props': sheet(`${defines('B')}<Import Project="..\\A.props;" Condition="false" />
        <Import Project="..\\A.props" /><Import Project="..\\..\\Game.vcxproj" />`),
      },
    );
    expect(definesOf('a.cpp')).toEqual({ Release: 'A B' });
    expect(notes).toEqual([]);
  });

  test('include the chain of Directory.Build files', async () => {
    const above =
      "$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))";
    const { definesOf } = await buildsOf({
      'Directory.Build.props': sheet(defines('TOP')),
      'Directory.Build.targets': sheet(defines('LAST')),
      'game/Directory.Build.props': sheet(`<Import Project="${above}" />${defines('MIDDLE')}`),
      'game/app/Game.vcxproj': project('', ['Final|x64']),
    });
    expect(definesOf('game/app/a.cpp')).toEqual({ Final: 'LAST MIDDLE TOP' });
  });

  test('may hold the configurations and shared items', async () => {
    const { definesOf } = await buildsOf({
      'app/Game.vcxproj': sheet(
        '<Import Project="..\\all.props" /><Import Project="..\\lib\\Lib.vcxitems" />',
      ),
      'all.props': project('', ['Master|x64']),
      'lib/Lib.vcxitems': sheet(
        '<ItemGroup><ClCompile Include="$(MSBuildThisFileDirectory)a.cpp" PreprocessorDefinitions="LIB" /></ItemGroup>',
      ),
    });
    expect(definesOf('lib/a.cpp')).toEqual({ Master: 'LIB' });
  });

  test.each([
    ['missing.props', false, ['cannot use build file missing.props: it does not exist']],
    ['$(ENGINE_DIR)\\common.props', false, []],
    ['..\\packages\\Pix\\build\\Pix.targets', true, []],
    ['$(VSINSTALLDIR)\\Common7\\Task.props', true, []],
  ])('of the absent %s leave declared %s', async (path, declared, expectedNotes) => {
    const { of, notes } = await releaseOnly(`<Import Project="${path}" />`);
    expect(of('a.cpp')).toMatchObject([{ name: 'Release', declared }]);
    expect(notes).toEqual(expectedNotes);
  });
});

describe('platforms', () => {
  const on = (platform) => `${RELEASE} and '$(Platform)'=='${platform}'`;

  test('leave a symbol unknown where they differ, and undefined where only a sibling has it', async () => {
    const { of } = await buildsOf({
      'Game.vcxproj': project(
        defines('NDEBUG;USE_PIX_RETAIL;WIDE;BITS=64', on('x64')) + defines('NDEBUG;BITS=32', on('Win32')),
        ['Debug|x64', 'Release|x64', 'Release|Win32'],
      ),
    });
    const [debug, release] = of('a.cpp');
    expect([...debug.undefines]).toEqual(['NDEBUG', 'USE_PIX_RETAIL', 'WIDE', 'BITS']);
    expect([...release.defines.keys()].sort()).toEqual(['NDEBUG', 'USE_PIX_RETAIL']);
    expect(release).toMatchObject({ shipping: true, declared: true, undefines: new Set() });
  });

  test('that disagree on markers settle nothing about them', async () => {
    const { of } = await buildsOf({
      'Game.vcxproj': project(defines('USE_PIX_RETAIL', on('x64')), ['Release|x64', 'Release|ARM64']),
    });
    expect(of('a.cpp')).toMatchObject([{ declared: false, defines: new Map(), undefines: new Set() }]);
  });
});

describe('a project file', () => {
  const text = project(defines('A') + sources('a.cpp') + '<!-- Größe -->', ['Release|x64']);

  test.each([
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['cp1252', Buffer.from(text, 'latin1')],
  ])('is read in %s', async (_, bytes) => {
    expect((await buildsOf({ 'Game.vcxproj': bytes })).definesOf('a.cpp')).toEqual({ Release: 'A' });
  });

  const entities = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
  test.each([
    ['not well-formed', text.slice(0, -30)],
    ['not well-formed', ''],
    ['root element', '<html></html>'],
    ['no ProjectConfiguration', sheet('')],
    ['XML entities', `<!DOCTYPE Project [<!ENTITY e0 "x">${entities}]><Project>&e30;</Project>`],
    ['expands to more', project(`<PropertyGroup><A>x</A>${'<A>$(A)$(A)</A>'.repeat(60)}</PropertyGroup>`)],
    ['expands to more', project(defines('X;%(PreprocessorDefinitions)').repeat(60))],
    ['wildcards', project(sources('*a*a*a*a*a*a*a*a*b'))],
    ['nested', project('<A>'.repeat(10_000) + '</A>'.repeat(10_000))],
  ])('is one note when it fails with: %s', async (reason, broken) => {
    const { of, notes } = await buildsOf({ 'Game.vcxproj': broken });
    expect([of('a.cpp'), of('b.cpp')]).toEqual([DEFAULT_CONFIGURATIONS, DEFAULT_CONFIGURATIONS]);
    expect(notes).toEqual([expect.stringMatching(`^cannot use build file Game.vcxproj: .*${reason}`)]);
  });

  test('that runs another build system is passed over', async () => {
    const { of } = await releaseOnly(
      '<PropertyGroup><ConfigurationType>Makefile</ConfigurationType></PropertyGroup>',
    );
    expect(of('a.cpp')).toBe(DEFAULT_CONFIGURATIONS);
  });
});
