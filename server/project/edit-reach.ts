/** Tells how far an edit reaches: to some functions, or to what the whole analysis was set up from. */
import type { PairingFamily } from '../../rules/pairing/family';
import type { FamilyAnalysis } from '../flow/family-analysis';
import type { SourceFile } from '../index/source-file';
import type { Declared } from '../index/symbol-table';
import type { FunctionSymbol, Named } from '../index/symbols';
import type { AssignmentLinks } from '../names/assignment-links';
import { storedNamesIn } from '../names/name-uses';
import { type Program, symbolOf } from '../names/program';
import { isHeaderPath } from '../sources/paths';
import type { FileEdit, FunctionEdit } from './file-edits';

export interface Groundwork {
  readonly program: Program;
  readonly links: AssignmentLinks;
  readonly pairing: PairingFamily;
  readonly families: readonly FamilyAnalysis[];
  /** The names by which the rules decided which families to run. */
  readonly featureNames: ReadonlySet<string>;
}

/** A call in C, or a type that tells what a function pointer holds. */
const INTERFACE_WORD = /^ID3D[A-Za-z\d]+_|^PFN_/;

export function wordsIn(text: string): string[] {
  return text.match(/\w+/g) ?? [];
}

function declaredBy({ declarations }: FileEdit, kind: keyof Declared): Named[] {
  return declarations.flatMap((declaration): readonly Named[] => declaration.read()[kind] ?? []);
}

function namesOf(symbols: readonly Named[]): Set<string> {
  return new Set(symbols.map(({ name }) => name));
}

/** Constructors, destructors and operators. */
function runsUnnamed({ name, scope }: Named): boolean {
  return /^(~|operator\b)/.test(name) || name === scope.at(-1);
}

export class EditReach {
  private readonly followedSpellings: ReadonlySet<string>;

  constructor(private readonly groundwork: Groundwork) {
    this.followedSpellings = new Set(groundwork.families.flatMap((family) => [...family.followedSpellings]));
  }

  /** The functions that the edit leaves as they are, but may give another meaning. Undefined if all must start anew. */
  usersAffectedBy(file: SourceFile, edit: FileEdit): FunctionSymbol[] | undefined {
    if (
      this.changesDeclaredGroundwork(edit) ||
      edit.functions.some((changed) => this.changesGroundwork(changed))
    ) {
      return undefined;
    }
    const { program, pairing } = this.groundwork;
    const { index, syntax } = program;
    // A function may be defined anywhere, but a variable is known only through the includes.
    const mayKnow = (user: FunctionSymbol): boolean =>
      isHeaderPath(file.path) || index.includedBy(user.file, [file]).length > 0;
    const users = new Set([
      ...syntax.loweredWithAny(namesOf(declaredBy(edit, 'functions'))),
      ...syntax.loweredWithAny(namesOf(declaredBy(edit, 'variables'))).filter(mayKnow),
    ]);
    for (const { symbol } of edit.functions) users.delete(symbol);
    const isEvidence = (user: FunctionSymbol): boolean =>
      pairing.restsOn(user, wordsIn(program.bodyOf(user)));
    return [...users].some(isEvidence) ? undefined : [...users];
  }

  private changesDeclaredGroundwork(edit: FileEdit): boolean {
    const { index, syntax } = this.groundwork.program;
    const functions = declaredBy(edit, 'functions');
    const types = [
      ...namesOf([...edit.classes, ...declaredBy(edit, 'aliases')]),
      ...functions.filter(runsUnnamed).flatMap(({ scope }) => scope.slice(-1)),
    ];
    const words = [
      ...[...edit.declarations, ...edit.macros].flatMap(({ text }) => wordsIn(text)),
      ...edit.classes.flatMap(({ bases }) => bases.map(({ name }) => name)),
    ];
    return (
      types.some((name) => index.wasAskedForType(name)) ||
      edit.macros.some(({ name }) => index.wasAskedForMacro(name)) ||
      words.some((word) => this.leadsToRules(word)) ||
      functions.some(({ name }) => this.mayBePartner(name)) ||
      declaredBy(edit, 'variables').some(({ name }) => syntax.isInConstant(name))
    );
  }

  private leadsToRules(word: string): boolean {
    return this.isSetUpFrom(word) || this.groundwork.families.some((family) => family.isSought(word));
  }

  private isSetUpFrom(word: string): boolean {
    return (
      this.groundwork.featureNames.has(word) || this.followedSpellings.has(word) || INTERFACE_WORD.test(word)
    );
  }

  /** Whether a function of this name only begins or only ends. */
  private mayBePartner(name: string): boolean {
    const { verdicts } = this.groundwork.pairing;
    return [...verdicts].some(
      ([subject, { halves }]) => symbolOf(subject).name === name && halves.length > 0,
    );
  }

  private changesGroundwork({ symbol, before, after }: FunctionEdit): boolean {
    const words = wordsIn(`${before}\n${after}`);
    return (
      this.groundworkIn(before, symbol.file) !== this.groundworkIn(after, symbol.file) ||
      this.groundwork.pairing.restsOn(symbol, words) ||
      this.groundwork.links.areStale(new Set(words))
    );
  }

  /** The features that a function names, the helpers that make it worth following, and the pointers that it binds. */
  private groundworkIn(text: string, file: string): string {
    const { program, families } = this.groundwork;
    const isHelper = (word: string): boolean => families.some((family) => family.isHelperIn(word, file));
    const named = [...new Set(wordsIn(text))].filter((word) => this.isSetUpFrom(word) || isHelper(word));
    const exports = [...text.matchAll(/"(\w+)"/g)]
      .filter(([, name = '']) => program.catalogue.isMarkerName(name))
      .map(({ index }) => index);
    const hooks = storedNamesIn(text)
      .filter(({ name }) => this.leadsToRules(name))
      .map(({ offset }) => offset);
    const bindings = [...exports, ...hooks].map((offset) =>
      text.slice(text.lastIndexOf(';', offset) + 1, text.indexOf(';', offset)).trim(),
    );
    return [...named.sort(), ...bindings].join();
  }
}
