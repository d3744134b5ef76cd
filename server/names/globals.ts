import { bestBy, remember, sharedPrefixLength } from '../../rules/support/collections';
import type { ProjectIndex } from '../index/project-index';
import { ringsAround, type SourceFile } from '../index/source-file';
import { endsWith, type Named, type Signature, type VariableSymbol } from '../index/symbols';
import { isHeaderPath } from '../sources/paths';
import { mayDeclare, mayDeclareVariable } from './name-uses';
import type { Vantage } from './type-finder';

export interface QualifiedName {
  readonly name: string;
  readonly qualifier: readonly string[];
}

/** A name in more files than this is looked for only where the includes lead, unless it matters to a rule. */
export const FEW_FILES = 12;

/** `g_device` and `gRenderer` are declared somewhere, even if only a forced include leads there. */
const GLOBAL_PREFIX = /^gp?[A-Z_]/;

/** Finds free functions, globals and enumerators. */
export class Globals {
  private readonly variables = new Map<string, VariableSymbol | undefined>();
  private readonly functions = new Map<string, readonly Signature[]>();

  constructor(private readonly index: ProjectIndex) {}

  variableNamed(written: QualifiedName, at: Vantage): VariableSymbol | undefined {
    return remember(this.variables, keyOf(written, at), () => {
      const candidates = this.search(
        written,
        at,
        (file) =>
          file.isOutlined || mayDeclareVariable(file, written.name)
            ? file.outline.variables.get(written.name)
            : [],
        GLOBAL_PREFIX.test(written.name),
      );
      return candidates.find((variable) => variable.initializer !== undefined) ?? candidates[0];
    });
  }

  /** The overloads that a call may mean. `thorough` searches the whole project if no included file declares one. */
  functionsNamed(written: QualifiedName, at: Vantage, thorough: boolean): readonly Signature[] {
    return remember(this.functions, `${keyOf(written, at)}\n${String(thorough)}`, () =>
      this.search(
        written,
        at,
        (file) =>
          file.isOutlined || mayDeclare(file, written.name)
            ? file.outline.prototypes.get(written.name).filter(this.isFree)
            : [],
        thorough,
      ),
    );
  }

  forget(): void {
    this.variables.clear();
    this.functions.clear();
  }

  /** An out-of-line method is listed with the free functions, under its class's name. */
  private readonly isFree = ({ scope, file }: Signature): boolean => {
    const innermost = scope.at(-1) ?? '';
    const definers = this.index.includedBy(file, this.index.filesDefiningType(innermost));
    return !definers.some((definer) => definer.outline.classes.has(innermost));
  };

  /** Sees through `namespace fs = engine::files;`. */
  private namespaceBehind(name: string, at: Vantage): string {
    const definers = this.index.includedBy(at.file, this.index.filesDefiningType(name));
    return definers.flatMap(({ outline }) => outline.aliases.get(name))[0]?.type.name ?? name;
  }

  private search<Symbol extends Named>(
    { name, qualifier: written }: QualifiedName,
    at: Vantage,
    listed: (file: SourceFile) => readonly Symbol[],
    thorough: boolean,
  ): Symbol[] {
    if (written[0] === 'std') return [];
    const qualifier = written.filter((part) => part !== '').map((part) => this.namespaceBehind(part, at));
    const fits = ({ scope }: Symbol): boolean =>
      written.length === 1 && written[0] === '' ? scope.length === 0 : endsWith(scope, qualifier.slice(-1));
    const inFiles = (files: readonly SourceFile[]): Symbol[] => files.flatMap(listed).filter(fits);

    const mentioning = this.index.filesMentioning(name);
    let candidates = inFiles(this.index.includedBy(at.file, mentioning));
    if (candidates.length === 0 && (thorough || mentioning.length <= FEW_FILES)) {
      const headers = mentioning.filter((file) => isHeaderPath(file.path));
      for (const ring of ringsAround(at.file, headers)) {
        candidates = inFiles(ring);
        if (candidates.length > 0) break;
      }
    }
    return bestBy(candidates, ({ scope }) => {
      const shared = sharedPrefixLength(scope, at.scope);
      return shared === scope.length ? 1 + shared : 0;
    });
  }
}

function keyOf({ name, qualifier }: QualifiedName, at: Vantage): string {
  return `${at.file}\n${at.scope.join()}\n${qualifier.join()}\n${name}`;
}
