import { type FunctionRef, outermostFunction, type Site } from '../../rules/model/code';
import type { Configuration } from '../../rules/model/configuration';
import type { Finding, Witness } from '../../rules/model/finding';
import type { Operation } from '../../rules/model/operation';
import type { Program } from '../names/program';
import { entriesOf } from './entries';
import type { Evidence } from './evidence';
import { DIRECT3D_WORDS } from './interpreter/direct3d-calls';
import { Execution, type ExecutionOptions, type Limits } from './interpreter/execution';
import { Guide, isAmong } from './interpreter/guide';
import { WRITER_WORDS } from './interpreter/library';
import { type Reach, Relevance } from './interpreter/relevance';
import { allTrails } from './interpreter/search';
import { THREAD_WORDS } from './interpreter/thread-calls';

export type Verdict =
  | { readonly outcome: 'confirmed'; readonly observed: string }
  | { readonly outcome: 'refuted' | 'undecided' };

/** A replay runs on every keystroke, so it gives up early. */
const STEPS_PER_SEARCH = 60_000;
const RUNS_PER_SEARCH = 600;
const LIMITS: Limits = { steps: 20_000, knownRounds: 16, unknownRounds: 3, callDepth: 16, recursion: 2 };
const REACH: Reach = { helperSize: 500, wrapperSize: 2000, wrapperDepth: 3, parsedFunctions: 300 };

const LIST_WORDS = ['Close', 'Reset', 'ExecuteCommandLists'];
const RULES_ON_LISTS = ['marker-after-close', 'event-open-at-close', 'context-mismatch'];

interface Search {
  readonly observed?: string;
  /** Every execution was run. */
  readonly isComplete: boolean;
  /** Each was exact and free of anything like the fault, and one came to the finding's place. */
  readonly isClean: boolean;
}

function sitesOf(operation: Operation | undefined): Site[] {
  return operation ? [operation.site, ...operation.through] : [];
}

/** The attempt to show one finding's fault on the model, or to show that there is none. */
export class Trial {
  /** The functions that the verdict rests on, with their text. */
  readonly consulted = new Map<FunctionRef, string>();
  private readonly witness: Pick<Witness, 'entry' | 'choices' | 'schedule'>;
  private readonly goals: readonly Site[];
  private readonly entries: readonly FunctionRef[];

  constructor(
    private readonly program: Program,
    private readonly finding: Finding,
    private readonly evidence: Evidence,
  ) {
    const { site, operation, counterpart, notes } = finding;
    this.witness = finding.witness ?? { entry: site.function, choices: [] };
    const operations = [operation, counterpart, ...(this.witness.schedule ?? [])];
    const noted = notes.filter(({ role }) => role !== 'branch' && role !== 'end').map((note) => note.site);
    this.goals = [site, ...operations.flatMap(sitesOf), ...noted];
    this.entries = entriesOf(finding, program);
  }

  verdictIn(configurations: readonly Configuration[]): Verdict {
    let isRefuted =
      this.evidence.isSuspicious !== undefined && this.entries.length === 1 && configurations.length > 0;
    for (const configuration of configurations) {
      let search = this.search(configuration, { ...REACH, goesByName: !this.evidence.needsObjects });
      // Only a search that follows every call can refute, and only a small function allows one.
      if (search.isComplete) search = this.search(configuration, undefined);
      if (search.observed !== undefined) return { outcome: 'confirmed', observed: search.observed };
      isRefuted &&= search.isComplete && search.isClean;
    }
    return { outcome: isRefuted ? 'refuted' : 'undecided' };
  }

  private search(configuration: Configuration, reach: Reach | undefined): Search {
    const options = this.optionsFor(configuration, reach);
    const isSite = isAmong([this.finding.operation?.site ?? this.finding.site]);
    let [steps, runs, isClean, isReached] = [0, 0, true, false];
    const noteReached = (site: Site): boolean => {
      isReached ||= isSite(site);
      return false;
    };
    try {
      for (const trail of allTrails()) {
        if (steps > STEPS_PER_SEARCH || ++runs > RUNS_PER_SEARCH) return { isComplete: false, isClean };
        const run = new Execution({ ...options, stopsAt: noteReached }, trail).execute(this.entries);
        // The GPU gets the writes at some submit, even if it is not in these functions.
        if (run.ending === 'returned') for (const listener of run.system.submitListeners) listener();
        const shown = this.evidence.shown(run, this.finding);
        const observed = shown && run.runner.hasCutLoop ? `${shown} (a long loop was cut short)` : shown;
        if (observed !== undefined) return { observed, isComplete: false, isClean: false };
        steps += run.steps;
        const isAbandoned =
          ['aborted', 'impossible', 'threw'].includes(run.ending) && run.system.journal.faults.length === 0;
        isClean &&=
          run.isExact && ((isAbandoned && !this.evidence.needsObjects) || !this.evidence.isSuspicious?.(run));
        if (!reach && !run.isExact) return { isComplete: false, isClean };
      }
      return { isComplete: true, isClean: isClean && isReached };
    } finally {
      for (const [subject, text] of options.guide.relevance.consulted) this.consulted.set(subject, text);
    }
  }

  private optionsFor(configuration: Configuration, reach: Reach | undefined): ExecutionOptions {
    const {
      program,
      finding: { rule },
      witness,
      goals,
      entries,
    } = this;
    const listWords = RULES_ON_LISTS.includes(rule) ? LIST_WORDS : [];
    const words = this.evidence.needsObjects
      ? [...DIRECT3D_WORDS, ...THREAD_WORDS, ...WRITER_WORDS]
      : listWords;
    const chain = new Set(goals.map((site) => outermostFunction(site.function)));
    return {
      program,
      configuration,
      guide: new Guide(new Relevance(program, words, reach, chain), { witness, isGoal: isAmong(goals) }),
      limits: LIMITS,
      // Neither choice can make a fault appear that the code does not cause.
      foreignModes: { device: 'RUNTIME_ONLY', children: 'DRIVER_RETAIL' },
      prefersCaptureTool: rule !== 'write-tracking-unchecked',
      provokesCallbacks: rule === 'd3d-call-in-callback',
      likelyCallback: rule === 'd3d-call-in-callback' ? witness.entry : undefined,
      sharesObjects: entries.length > 1,
      stopsWhenInexact: reach === undefined,
    };
  }
}
