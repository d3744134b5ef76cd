import { baseName, folderOf } from '../../paths';
import { resolveWritten } from '../build-paths';
import type { Disk, ReportUnreadable } from '../model';
import type { XmlElement } from '../xml';
import { truthOf } from './conditions';
import { expand, fileAbove, type Scope, UNKNOWN } from './expansion';
import { wildcardMatcher } from './wildcards';

export interface ProjectSource {
  readonly path: string;
  readonly solution: string | undefined;
  readonly disk: Disk;
  /** Throws if the file cannot be read. */
  readonly documentAt: (path: string) => XmlElement;
  readonly reportUnreadable: ReportUnreadable;
}

/** An element, with the scope of the file that it stands in. */
export interface Placed {
  readonly element: XmlElement;
  readonly scope: Scope;
}

/** Imports of Visual Studio, of platform SDKs and of packages. None of them sets a game's marker switches. */
const FOREIGN_IMPORT =
  /^\$\((VCTargetsPath|V[CS]InstallDir|UserRootDir|MSBuild(Extensions|Tools|Bin)|NuGet|\w*(Sdk|[GX]DK))|(^|[\\/])(Microsoft\.[^\\/]*$|packages[\\/])/i;

/**
 * MSBuild's first pass over a project, for one configuration and platform: properties and imports, in order. Item
 * groups are only collected, because they see the final value of every property.
 */
export class Evaluation {
  readonly itemDefinitionGroups: Placed[] = [];
  readonly itemGroups: Placed[] = [];
  /** False if an import that may hold defines could not be followed. */
  isComplete = true;
  /** Whether `guess` has stood in for a condition. */
  hasGuessed = false;
  private readonly properties = new Map<string, string>();
  private readonly fixedProperties: ReadonlyMap<string, string>;
  private readonly imported = new Set<string>();

  constructor(
    private readonly source: ProjectSource,
    readonly configuration: string,
    readonly platform: string,
    private readonly guess: boolean,
  ) {
    const { path, solution, disk } = source;
    const folder = folderOf(path);
    this.fixedProperties = new Map([
      ['configuration', configuration],
      ['platform', platform],
      ['msbuildprojectdirectory', folder],
      ['msbuildprojectfullpath', path],
      ['msbuildprojectname', nameOf(path)],
    ]);
    this.properties.set('os', 'Windows_NT').set('projectname', nameOf(path)).set('projectdir', `${folder}/`);
    this.properties.set('solutiondir', `${folderOf(solution ?? path)}/`);
    this.properties.set('solutionname', nameOf(solution ?? path));

    const [props, targets] = ['props', 'targets'].map((kind) =>
      fileAbove(`Directory.Build.${kind}`, folder, disk),
    );
    if (props !== undefined) this.import(props);
    this.imported.add(path);
    this.visit(source.documentAt(path), this.scopeOf(path));
    if (targets !== undefined) this.import(targets);
  }

  property(name: string): string | undefined {
    const key = name.toLowerCase();
    return this.fixedProperties.get(key) ?? this.properties.get(key);
  }

  holds({ attributes }: XmlElement, scope: Scope): boolean {
    if (attributes.Condition === undefined) return true;
    const truth = truthOf(attributes.Condition, scope);
    if (truth === undefined) this.hasGuessed = true;
    return truth ?? this.guess;
  }

  private visit(parent: XmlElement, scope: Scope): void {
    for (const element of parent.children) {
      if (element.name === 'ItemDefinitionGroup') this.itemDefinitionGroups.push({ element, scope });
      else if (element.name === 'ItemGroup') this.itemGroups.push({ element, scope });
      else if (element.name === 'Choose') this.choose(element, scope);
      else if (element.name === 'Target' || !this.holds(element, scope)) continue;
      else if (element.name === 'PropertyGroup') this.setProperties(element, scope);
      else if (element.name === 'ImportGroup') this.visit(element, scope);
      else if (element.name === 'Import') this.followImport(element.attributes.Project ?? '', scope);
    }
  }

  private choose(choice: XmlElement, scope: Scope): void {
    const arm = choice.children.find((candidate) => this.holds(candidate, scope));
    if (arm) this.visit(arm, scope);
  }

  private setProperties(group: XmlElement, scope: Scope): void {
    for (const property of group.children) {
      if (!this.holds(property, scope)) continue;
      this.properties.set(property.name.toLowerCase(), expand(property.text, scope));
    }
  }

  private followImport(written: string, scope: Scope): void {
    const { disk } = this.source;
    const expanded = expand(written, scope);
    const path = resolveWritten(expanded, scope.folder);
    if (baseName(path).includes('*')) {
      const matches = disk.list(folderOf(path)).filter(wildcardMatcher(baseName(path)));
      for (const name of matches.sort()) this.import(`${folderOf(path)}/${name}`);
    } else if (expanded !== '' && disk.find(path) !== undefined) this.import(path);
    else if (FOREIGN_IMPORT.test(written)) return;
    else if (dependsOnMachine(written, scope)) this.isComplete = false;
    else if (expanded !== '') this.import(path);
  }

  /** MSBuild skips a file that it has imported before, which also ends cycles. */
  private import(written: string): void {
    const path = this.source.disk.find(written) ?? written;
    if (this.imported.has(path)) return;
    this.imported.add(path);
    try {
      this.visit(this.source.documentAt(path), this.scopeOf(path));
    } catch (error) {
      this.isComplete = false;
      this.source.reportUnreadable(path, error);
    }
  }

  private scopeOf(file: string): Scope {
    const own = new Map([
      ['msbuildthisfiledirectory', `${folderOf(file)}/`],
      ['msbuildthisfilefullpath', file],
      ['msbuildthisfile', baseName(file)],
      ['msbuildthisfilename', nameOf(file)],
    ]);
    const property = (name: string): string | undefined => own.get(name.toLowerCase()) ?? this.property(name);
    return { property, folder: folderOf(file), disk: this.source.disk };
  }
}

/** Whether the path needs an environment variable, or starts at a folder that a search did not find. */
function dependsOnMachine(written: string, scope: Scope): boolean {
  const expanded = expand(written, scope, UNKNOWN);
  return expanded.includes(UNKNOWN) || expanded.startsWith('\\');
}

function nameOf(path: string): string {
  return baseName(path).replace(/\.[^.]*$/, '');
}
