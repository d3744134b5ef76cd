import { Catalogue } from '../../rules/catalogue/catalogue';
import { RuleSet } from '../../rules/families';
import { BudgetExceeded } from '../../rules/model/budgets';
import { displayName } from '../../rules/model/code';
import type { PairingFamily } from '../../rules/pairing/family';
import type { RuleId } from '../../rules/registry';
import { isDefined, remember } from '../../rules/support/collections';
import type { Diagnostic, Report } from '../findings/diagnostic';
import { diagnosticOf, incompleteNote, inStableOrder } from '../findings/diagnostics';
import { FamilyAnalysis } from '../flow/family-analysis';
import { Origins } from '../flow/origins';
import { viewOf } from '../flow/project-view';
import { ValueSummaries } from '../flow/value-summaries';
import { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import type { FunctionSymbol } from '../index/symbols';
import { AssignmentLinks } from '../names/assignment-links';
import { Program, symbolOf } from '../names/program';
import type { Parser } from '../syntax/parser';
import { EditReach, wordsIn } from './edit-reach';
import type { FileEdit } from './file-edits';
import type { Settings } from './settings';

/** The analysis of a project. It survives the edits that leave its groundwork alone. */
export class Analysis {
  readonly program: Program;
  readonly pairing: PairingFamily;
  /** The names by which the rules decided which families to run. */
  private readonly featureNames = new Set<string>();
  private readonly rules: RuleSet;
  private readonly origins: Origins;
  private readonly links: AssignmentLinks;
  private readonly values: ValueSummaries;
  private readonly families: readonly FamilyAnalysis[];

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly settings: Settings,
    parser: Parser,
  ) {
    this.program = new Program(
      new ProjectIndex(files),
      new Catalogue(settings.apis),
      parser,
      settings.configurationsOf,
    );
    this.values = new ValueSummaries(this.program);
    this.origins = new Origins(this.program, this.values);
    this.links = new AssignmentLinks(this.program.index);
    const enabled = new Map<RuleId, boolean>();
    const isEnabled = (rule: RuleId): boolean =>
      remember(enabled, rule, () => files.some(({ path }) => settings.levelOf(rule, path) !== 'off'));
    const forcesDriverRetail = settings.forceDriverRetailAnnotations;
    const view = viewOf(this.program, this.origins, this.links, { isEnabled, forcesDriverRetail });
    const mentions = (name: string): boolean => {
      this.featureNames.add(name);
      return view.mentions(name);
    };
    this.rules = new RuleSet({ ...view, mentions });
    this.pairing = this.rules.pairing;
    this.families = this.rules.families.map(
      (family) => new FamilyAnalysis(this.program, family, this.values),
    );
  }

  /** Does the outstanding work, one function per step, so that a server can answer requests in between. */
  *steps(): Generator<FunctionSymbol> {
    for (const family of this.families) yield* family.steps();
  }

  /** Has the file's functions analysed first. */
  prioritize(path: string): void {
    for (const family of this.families) family.urgentFile = path;
  }

  finish(): this {
    const steps = this.steps();
    while (!steps.next().done);
    return this;
  }

  /** Queues what an edit can affect. Returns false if that is everything; the analysis is then of no more use. */
  absorb(file: SourceFile, edit: FileEdit): boolean {
    const { program, links, pairing, families, featureNames } = this;
    program.index.digestChanged(file);
    const users = new EditReach({ program, links, pairing, families, featureNames }).usersAffectedBy(
      file,
      edit,
    );
    if (!users) return false;

    if (edit.declarations.length + edit.classes.length > 0) program.declarationsChanged();
    const removed = edit.functions.filter(({ after }) => after === '').map(({ symbol }) => symbol);
    const changed = [...edit.functions.map(({ symbol }) => symbol), ...users];
    const texts = [
      ...edit.functions.flatMap(({ before, after }) => [before, after]),
      ...edit.declarations.map(({ text }) => text),
      ...users.map((user) => `${user.name} ${program.bodyOf(user)}`),
    ];
    const stale = changed.flatMap((symbol) => this.values.forget(symbol));
    const words = [...new Set(texts.flatMap(wordsIn))];
    program.callers.edited(words);
    this.origins.edited(words, stale.length > 0);
    for (const symbol of changed) program.syntax.forget(symbol);
    for (const family of families) {
      for (const symbol of changed) if (!removed.includes(symbol)) family.bodyChanged(symbol);
      family.valuesChanged(stale);
      for (const symbol of removed) family.remove(symbol);
    }
    return true;
  }

  /** `isReported` picks the files to report on; the others still supply wrappers. */
  report(isReported: (path: string) => boolean): Report {
    this.finish();
    const { program, settings, pairing } = this;
    const abandoned: string[] = [];
    const findings = this.rules.checks.flatMap((check) => {
      try {
        return check();
      } catch (error) {
        if (!(error instanceof BudgetExceeded)) throw error;
        abandoned.push(error.message);
        return [];
      }
    });
    const incomplete = this.incompleteFunctions().filter(([symbol]) => isReported(symbol.file));
    const diagnostics = [
      ...findings.map((finding) => diagnosticOf(finding, program, settings.levelOf)),
      ...incomplete.map(([symbol, reason]) =>
        incompleteNote(
          program.locateName(symbol),
          `${displayName(symbol)} was not fully checked: ${reason}`,
          settings.levelOf,
        ),
      ),
      ...this.unreadFiles(),
      ...abandoned.map((reason) =>
        this.noteOnFile(
          this.files.find(({ path }) => isReported(path))?.path ?? '',
          `some rules were not checked in this project, because of a function in it: ${reason}`,
        ),
      ),
    ];

    const verdicts = [...pairing.verdicts].filter(
      ([subject]) => isReported(subject.file) && subject.kind !== 'macro',
    );
    const analysed = new Set(
      this.families.flatMap((family) => [...family.analysed]).filter(({ file }) => isReported(file)),
    );
    return {
      diagnostics: inStableOrder(diagnostics.filter(isDefined).filter(({ file }) => isReported(file))),
      summary: {
        files: this.files.filter(({ path }) => isReported(path)).length,
        markerSites: verdicts.reduce((count, [, verdict]) => count + verdict.markers.length, 0),
        functionsAnalyzed: analysed.size,
        functionsIncomplete: incomplete.length,
      },
    };
  }

  private incompleteFunctions(): [FunctionSymbol, string][] {
    const reasons = new Map(this.families.flatMap((family) => [...family.incomplete]));
    for (const [subject, { hiddenBy }] of this.pairing.verdicts) {
      if (hiddenBy) {
        reasons.set(
          symbolOf(subject),
          `it is not clear which function its call of ${hiddenBy.label ?? ''} means`,
        );
      }
    }
    return [...reasons];
  }

  private unreadFiles(): (Diagnostic | undefined)[] {
    return this.files.map(({ path, digest: { problem } }) =>
      problem === undefined ? undefined : this.noteOnFile(path, `the file was not checked: ${problem}`),
    );
  }

  private noteOnFile(file: string, message: string): Diagnostic | undefined {
    return incompleteNote(
      { file, line: 1, column: 1, endLine: 1, endColumn: 1 },
      message,
      this.settings.levelOf,
    );
  }
}
