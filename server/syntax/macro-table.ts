import type { Catalogue } from '../../rules/catalogue/catalogue';
import { isSdkConstant } from '../../rules/catalogue/direct3d';
import { isAssertion, isToolSymbol, isUnreachableMark } from '../../rules/catalogue/platform';
import { type Configuration, symbolValueIn } from '../../rules/model/configuration';
import { bestBy, remember } from '../../rules/support/collections';
import { looksLikeMacro } from '../../rules/support/words';
import { afterFirstWord, type Conditions, type MacroDefinition, readMacro } from '../index/directives';
import type { Token } from '../index/lexer';
import type { ProjectIndex } from '../index/project-index';
import type { MacroSymbol } from '../index/symbols';
import { isHeaderPath } from '../sources/paths';
import {
  readCondition,
  simplifyCondition,
  type SymbolLookup,
  truthOfCondition,
} from './directive-conditions';
import { FAILED_CHECK } from './jump-arguments';

/** Windows macros whose meaning the analysis needs. They win over a project's stand-ins for other platforms. */
const BUILT_IN_MACROS = new Map(
  [
    'IID_PPV_ARGS(pointer) 0, pointer',
    'IID_GRAPHICS_PPV_ARGS(pointer) 0, pointer',
    'FAILED(result) ((result) < 0)',
    'SUCCEEDED(result) ((result) >= 0)',
    'TEXT(text) L"" text',
    '_T(text) L"" text',
    'NULL 0',
    'TRUE true',
    'FALSE false',
    'VK_NULL_HANDLE 0',
  ]
    .map(readMacro)
    .map((macro) => [macro.name, macro]),
);

/** Words that projects redefine for debugging or portability without changing what they mean here. */
const NEVER_EXPANDED = new Set(
  'new delete nullptr true false bool const inline static override final noexcept constexpr try catch throw for size_t'.split(
    ' ',
  ),
);
/** A name defined in more files than this is a configuration detail, and only an included definition counts. */
const MOST_UNSEEN_DEFINERS = 8;
const DEEPEST_MACRO_SEARCH = 6;
const MOST_EVALUATED_CONFIGURATIONS = 16;
const MOST_EVALUATED_DEFINITIONS = 64;

const definitions = new WeakMap<MacroSymbol, MacroDefinition>();

function definitionOf(symbol: MacroSymbol): MacroDefinition {
  return remember(definitions, symbol, () => readMacro(symbol.text));
}

/** The macros as one file sees them. */
export class MacroTable {
  private readonly chosen = new Map<string, MacroSymbol | undefined>();
  private readonly candidates = new Map<string, readonly MacroSymbol[]>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly catalogue: Catalogue,
    private readonly file: string,
    /** Reads build files, so it is asked only where nothing else can answer. */
    private readonly configurationsOf: (file: string) => readonly Configuration[],
  ) {}

  private get configurations(): readonly Configuration[] {
    return this.configurationsOf(this.file);
  }

  /** The definition to expand, if the name is a macro whose text matters. WIL's `RETURN_IF_…` are rarely in the tree. */
  definitionOf(name: string, usedAt = Infinity): MacroDefinition | undefined {
    const symbol = this.symbolOf(name);
    if (symbol) return definitionOf(symbol.file === this.file ? this.inForceAt(symbol, usedAt) : symbol);
    const isEarlyReturn = name.startsWith('RETURN_') && /_IF(_|$)/.test(name);
    return isEarlyReturn
      ? readMacro(`${name}(...) do { if (${FAILED_CHECK}(__VA_ARGS__)) return 0; } while (0)`)
      : BUILT_IN_MACROS.get(name);
  }

  /** A file may redefine its own macro from one function to the next. */
  private inForceAt(chosen: MacroSymbol, offset: number): MacroSymbol {
    const isRedefinition = ({ conditions }: MacroSymbol): boolean =>
      conditions.join() === chosen.conditions.join();
    return (
      this.candidatesFor(chosen.name).findLast((other) => isRedefinition(other) && other.start < offset) ??
      chosen
    );
  }

  symbolOf(name: string): MacroSymbol | undefined {
    return remember(this.chosen, name, () => this.choose(name));
  }

  /** A symbol is settled by one unconditional definition, or its value by all configurations agreeing on it. */
  readonly lookup: SymbolLookup = (name, needsValue) => {
    const [only, ...others] = this.includedDefinitions(name);
    if (only) {
      return others.length === 0 && only.conditions.length === 0 ? afterFirstWord(only.text) : undefined;
    }
    if (isToolSymbol(name) && !this.configurations.some(({ defines }) => defines.has(name))) return false;
    const texts = new Set(needsValue ? this.configurations.map(({ defines }) => defines.get(name)) : []);
    return texts.size === 1 ? [...texts][0] : undefined;
  };

  /** The value on which all configurations agree. */
  readonly settledValueOf = (symbol: string): boolean | undefined => {
    if (this.includedDefinitions(symbol).length > 0) return undefined;
    const values = new Set(this.configurations.map((configuration) => symbolValueIn(symbol, configuration)));
    return values.size === 1 ? [...values][0] : undefined;
  };

  /** The configurations that may compile code under these conditions. */
  configurationsAllowing(conditions: Conditions, among = this.configurations): Configuration[] {
    const tests = conditions.map((text) => readCondition(text, this.lookup));
    return among.filter((configuration) => {
      const valueOf = (symbol: string): boolean | undefined =>
        this.includedDefinitions(symbol).length > 0 ? undefined : symbolValueIn(symbol, configuration);
      return tests.every((test) => truthOfCondition(simplifyCondition(test, valueOf)) !== false);
    });
  }

  /** Whether a definition under these conditions takes effect. `#ifndef` of the macro itself is no obstacle. */
  truthIn(conditions: Conditions, configuration: Configuration, macro: string): boolean | undefined {
    const lookup: SymbolLookup = (name, needsValue) =>
      name === macro ? false : this.lookup(name, needsValue);
    const truths = conditions.map((text) =>
      truthOfCondition(
        simplifyCondition(readCondition(text, lookup), (symbol) => symbolValueIn(symbol, configuration)),
      ),
    );
    if (truths.includes(false)) return false;
    return truths.includes(undefined) ? undefined : true;
  }

  private choose(name: string): MacroSymbol | undefined {
    const isReserved = BUILT_IN_MACROS.has(name) || NEVER_EXPANDED.has(name);
    if (isReserved || this.index.filesDefiningMacro(name).length === 0) return undefined;
    if (isSdkConstant(name) && !this.takesArguments(name)) return undefined;
    if (this.catalogue.named(name).length > 0 || isUnreachableMark(name)) return undefined;

    const candidates = this.candidatesFor(name);
    const hidesExit = (symbol: MacroSymbol): boolean => /\b(return|goto)\b/.test(symbol.text);
    if (isAssertion(name) && !candidates.some(hidesExit)) return undefined;
    if (candidates.length > 0 && candidates.every((symbol) => this.standsInForFunction(symbol))) {
      return undefined;
    }
    if (candidates.length <= 1) return candidates[0];

    const sample = this.configurations.slice(0, MOST_EVALUATED_CONFIGURATIONS);
    const evaluated = candidates.slice(0, MOST_EVALUATED_DEFINITIONS);
    const compiled = evaluated.filter(
      (symbol) => this.configurationsAllowing(symbol.conditions, sample).length > 0,
    );
    return bestBy(compiled.length > 0 ? compiled : evaluated, (symbol) => this.interestOf(symbol))[0];
  }

  /** Tells a project's own `VK_CHECK(…)` from the constants of the SDK, whose long headers need no outline for that. */
  private takesArguments(name: string): boolean {
    const definers = this.index.filesDefiningMacro(name);
    return definers.some((file) =>
      file.occurrencesOf(name).some((at) => file.text[at + name.length] === '('),
    );
  }

  /** One arm of an `#if` declares a function, and the other a macro of its name that does nothing. */
  private standsInForFunction(symbol: MacroSymbol): boolean {
    if (symbol.conditions.length === 0 || !definitionOf(symbol).parameters) return false;
    return this.isIdle(symbol) && this.index.file(symbol.file).outline.prototypes.get(symbol.name).length > 0;
  }

  private isIdle(symbol: MacroSymbol): boolean {
    const { body, parameters = [] } = definitionOf(symbol);
    const words = body.filter((token) => token.kind === 'word' && !parameters.includes(token.text));
    return words.every((word) => /^(void|do|while|false|sizeof)$|noop|unused|unreferenced/i.test(word.text));
  }

  /** Prefers the definition that does something: one that reaches the API, then one that calls or declares. */
  private interestOf(symbol: MacroSymbol): number {
    if (this.reachesApi(symbol)) return 3;
    if (!this.isIdle(symbol)) return 2;
    return Number(definitionOf(symbol).body.some((token) => token.kind === 'number' && token.text !== '0'));
  }

  private reachesApi(symbol: MacroSymbol): boolean {
    // A console's own method may share the name of a free function of the API.
    const isMarker = ({ text }: Token, index: number, body: readonly Token[]): boolean => {
      const isMethodCall = body[index - 1]?.text === '->';
      const entries = this.catalogue.named(text);
      return entries.some(
        ({ stack, receiver }) => stack !== undefined && (receiver !== undefined || !isMethodCall),
      );
    };
    const seen = new Set([symbol.name]);
    let level = [symbol];
    for (let depth = 0; depth <= DEEPEST_MACRO_SEARCH; depth++) {
      const bodies = level.map((macro) => definitionOf(macro).body);
      if (bodies.some((body) => body.some(isMarker))) return true;
      const words = [...new Set(bodies.flat().map(({ text }) => text))];
      const names = words.filter((word) => looksLikeMacro(word) && !seen.has(word));
      for (const name of names) seen.add(name);
      level = names.flatMap((name) => this.candidatesFor(name));
    }
    return false;
  }

  private includedDefinitions(name: string): MacroSymbol[] {
    const files = this.index.includedBy(this.file, this.index.filesDefiningMacro(name));
    const definitions = files.flatMap((file) => file.outline.macros.get(name) ?? []);
    return definitions.filter(({ file, isWithdrawn }) => !isWithdrawn || file === this.file);
  }

  /** Forced includes and precompiled headers leave no trace in a file, so a header that it does not include may count. */
  private candidatesFor(name: string): readonly MacroSymbol[] {
    return remember(this.candidates, name, () => {
      const included = this.includedDefinitions(name);
      const own = included.filter((symbol) => symbol.file === this.file);
      if (included.length > 0) return own.length > 0 ? own : included;
      const headers = this.index.filesDefiningMacro(name).filter((file) => isHeaderPath(file.path));
      if (!looksLikeMacro(name) || !name.includes('_') || headers.length > MOST_UNSEEN_DEFINERS) return [];
      const nearest = this.index.nearest(headers, this.file, (file) => file.path);
      return nearest.flatMap((file) => file.outline.macros.get(name) ?? []);
    });
  }
}
