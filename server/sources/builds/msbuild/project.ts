import { isDefined, uniqueBy } from '../../../../rules/support/collections';
import { folderOf } from '../../paths';
import { commonFolder } from '../build-paths';
import type { Build } from '../model';
import type { XmlElement } from '../xml';
import { CompileItems } from './compile-items';
import { Evaluation, type ProjectSource } from './evaluation';

/** These run another build system, so what they say about defines serves IntelliSense at best. */
const NOT_COMPILING = /^(makefile|utility)$/i;
const MOST_CONFIGURATIONS = 256;

/** Takes a base name in lower case. */
export type FileTest = (name: string) => boolean;

/** Tells from a project's text, without parsing it, whether it may list a file. */
export function possibleListing(project: string): FileTest {
  const text = project.toLowerCase();
  if (text.includes('.vcxitems') || /<clcompile\s+include="[^"]*\*/.test(text)) return () => true;
  const names = new Set(text.match(/[\w-]*\.[chit][\w+]*(?![\w+.])/g));
  return (name) => names.has(/[\w-]*\.[^.]*$/.exec(name)?.[0] ?? '');
}

/** Reads a `.vcxproj`. Gives nothing for one that does not run the compiler itself. */
export function readProject(source: ProjectSource): Build | undefined {
  const folder = folderOf(source.path);
  const builds = configurationsOf(source).flatMap((written) => {
    const [name = '', platform = ''] = written.split('|');
    const evaluation = new Evaluation(source, name, platform, false);
    if (NOT_COMPILING.test(evaluation.property('ConfigurationType') ?? '')) return [];
    const items = new CompileItems(evaluation, folder);
    // A condition that cannot be decided is taken both ways, and the results are merged like two platforms.
    if (!evaluation.hasGuessed) return [items];
    return [items, new CompileItems(new Evaluation(source, name, platform, true), folder)];
  });
  if (builds.length === 0) return undefined;
  return {
    territory: commonFolder(folder, new Set(builds.flatMap((build) => build.listedPaths()))),
    variantsOf: (file) => builds.map((build) => build.variantOf(file)).filter(isDefined),
    variantsNear: () => builds.map((build) => build.projectVariant()),
  };
}

/** Each as `Name|Platform`. The list usually stands in the project itself, but may be imported. */
function configurationsOf(source: ProjectSource): string[] {
  const { children } = source.documentAt(source.path);
  let listed = configurationsIn(children);
  if (listed.length === 0) {
    listed = configurationsIn(new Evaluation(source, '', '', false).itemGroups.map(({ element }) => element));
  }
  if (listed.length === 0) listed = configurationsTestedBy(children);
  if (listed.length === 0) throw new Error('it lists no ProjectConfiguration');
  if (listed.length > MOST_CONFIGURATIONS) {
    throw new Error(`it has over ${MOST_CONFIGURATIONS} configurations`);
  }
  return uniqueBy(listed, (name) => name.toLowerCase());
}

function configurationsIn(groups: readonly XmlElement[]): string[] {
  return groups
    .flatMap((group) => group.children)
    .filter((item) => item.name === 'ProjectConfiguration')
    .flatMap((item) => item.attributes.Include?.split(';') ?? []);
}

/** The list may be in a sheet that is itself imported only for each configuration. */
function configurationsTestedBy(groups: readonly XmlElement[]): string[] {
  const TEST = /'\$\(Configuration\)\|\$\(Platform\)'\s*==\s*'([^'$]+)'/i;
  const tested = groups.map(({ attributes }) => TEST.exec(attributes.Condition ?? '')?.[1]);
  return [...new Set(tested.filter(isDefined))];
}
