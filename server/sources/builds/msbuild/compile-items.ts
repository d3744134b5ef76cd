import { append } from '../../../../rules/support/collections';
import { readDefines } from '../../defines';
import { resolveWritten } from '../build-paths';
import { definesAfter, splitCommand } from '../compiler-flags';
import type { Variant } from '../model';
import type { Evaluation, Placed } from './evaluation';
import { expand, limited, splitList, UNKNOWN } from './expansion';
import { hasWildcard, wildcardMatcher } from './wildcards';

/** By name in lower case. */
type Metadata = ReadonlyMap<string, string>;

interface Item extends Placed {
  readonly order: number;
}

const RELEVANT_METADATA = new Set([
  'preprocessordefinitions',
  'undefinepreprocessordefinitions',
  'additionaloptions',
  'runtimelibrary',
  'excludedfrombuild',
]);

/** MSBuild's later passes: the compiler's settings for the whole project, and for each file that it lists. */
export class CompileItems {
  private readonly defaults: Metadata;
  /** By path in lower case. */
  private readonly literalItems = new Map<string, Item[]>();
  private readonly wildcardItems: { pattern: string; matches: (path: string) => boolean; item: Item }[] = [];

  constructor(
    private readonly evaluation: Evaluation,
    private readonly folder: string,
  ) {
    const definitions = this.elementsIn(evaluation.itemDefinitionGroups, ['ClCompile']);
    this.defaults = definitions.reduce<Metadata>(
      (metadata, next) => this.override(metadata, next),
      new Map(),
    );

    for (const [order, placed] of this.elementsIn(evaluation.itemGroups, [
      'ClCompile',
      'ClInclude',
    ]).entries()) {
      const { Include, Update, Remove } = placed.element.attributes;
      const item = { ...placed, order };
      for (const path of this.pathsIn(Include ?? Update ?? Remove, placed)) {
        if (!hasWildcard(path)) append(this.literalItems, path, item);
        else this.wildcardItems.push({ pattern: path, matches: wildcardMatcher(path), item });
      }
    }
  }

  /** Paths and patterns, in lower case. */
  listedPaths(): string[] {
    return [...this.literalItems.keys(), ...this.wildcardItems.map(({ pattern }) => pattern)];
  }

  projectVariant(): Variant {
    return this.variantWith(this.defaults);
  }

  /** Undefined if the file is not listed, or is excluded from this build. */
  variantOf(file: string): Variant | undefined {
    const path = file.toLowerCase();
    const matching = this.wildcardItems.filter(({ matches }) => matches(path)).map(({ item }) => item);
    const items = [...(this.literalItems.get(path) ?? []), ...matching];
    let metadata: Metadata | undefined;
    for (const item of items.sort((left, right) => left.order - right.order)) {
      const { Include, Exclude, Remove } = item.element.attributes;
      if (this.pathsIn(Exclude, item).some((pattern) => wildcardMatcher(pattern)(path))) continue;
      if (Remove !== undefined) metadata = undefined;
      else if (Include !== undefined) metadata = this.override(this.defaults, item);
      else metadata &&= this.override(metadata, item);
    }
    if (!metadata || metadata.get('excludedfrombuild')?.toLowerCase() === 'true') return undefined;
    return this.variantWith(metadata);
  }

  private elementsIn(groups: readonly Placed[], names: readonly string[]): Placed[] {
    return groups
      .filter(({ element, scope }) => this.evaluation.holds(element, scope))
      .flatMap(({ element: group, scope }) => group.children.map((element) => ({ element, scope })))
      .filter(({ element, scope }) => names.includes(element.name) && this.evaluation.holds(element, scope));
  }

  /** Items are relative to the project, even in an imported file. */
  private pathsIn(list: string | undefined, { scope }: Placed): string[] {
    return splitList(expand(list ?? '', scope)).map((path) =>
      resolveWritten(path, this.folder).toLowerCase(),
    );
  }

  private override(inherited: Metadata, { element, scope }: Placed): Metadata {
    const metadata = new Map(inherited);
    const attributes = Object.entries(element.attributes).map(([name, text = '']) => ({
      name,
      text,
      attributes: {},
      children: [],
    }));
    for (const setting of [...attributes, ...element.children]) {
      const name = setting.name.toLowerCase();
      if (!RELEVANT_METADATA.has(name) || !this.evaluation.holds(setting, scope)) continue;
      // Splitting on a captured name leaves the references at the odd places.
      const parts = expand(setting.text, scope).split(/%\((?:ClCompile\.)?(\w+)\)/i);
      const values = parts.map((part, index) =>
        index % 2 ? (metadata.get(part.toLowerCase()) ?? '') : part,
      );
      metadata.set(name, limited(values, ''));
    }
    return metadata;
  }

  private variantWith(metadata: Metadata): Variant {
    const { evaluation } = this;
    const definitions = metadata.get('preprocessordefinitions') ?? '';
    const options = metadata.get('additionaloptions') ?? '';
    const listed = readDefines(splitList(definitions));
    const runtime = metadata.get('runtimelibrary');
    const usesDebugRuntime = runtime
      ? /debug/i.test(runtime)
      : evaluation.property('UseDebugLibraries')?.toLowerCase() === 'true';
    if (usesDebugRuntime) listed.set('_DEBUG', '1');
    for (const symbol of splitList(metadata.get('undefinepreprocessordefinitions') ?? '')) {
      listed.delete(symbol);
    }

    const defines = [...definesAfter(splitCommand(options), listed)];
    return {
      name: evaluation.configuration,
      platform: evaluation.platform,
      defines: new Map(defines.filter((define) => !define.join().includes(UNKNOWN))),
      isComplete:
        evaluation.isComplete && !/@\(/.test(definitions) && !(definitions + options).includes(UNKNOWN),
    };
  }
}
