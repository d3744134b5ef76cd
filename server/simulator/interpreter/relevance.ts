import { MARKER_ACTIONS } from '../../../rules/catalogue/catalogue';
import { type FunctionRef, outermostFunction, usageNameOf } from '../../../rules/model/code';
import { remember } from '../../../rules/support/collections';
import { looksLikeMacro } from '../../../rules/support/words';
import { type Program, sizeOf, symbolOf } from '../../names/program';
import type { Target } from '../../names/targets';
import type { Call } from '../../syntax/graph';
import { calleeNameOf, callsIn, withNested } from '../../syntax/graph-queries';
import { withoutInterface } from './invocation';
import { functionsStoredFor } from './stored-functions';

/** How hard to look for callees that matter. */
export interface Reach {
  /** A function up to this many characters is followed for its value: a getter, a predicate, a setter. */
  readonly helperSize: number;
  /** One up to this size is parsed, to see whether its own callees matter. */
  readonly wrapperSize: number;
  readonly wrapperDepth: number;
  readonly parsedFunctions: number;
  /** A function too large for a helper is parsed only if it calls something that is named like a marker wrapper. */
  readonly goesByName?: boolean;
}

const DEEPEST_MACRO = 4;
/** Only a name like these is worth a search of the whole project. */
const WRAPPER_WORDS = /begin|end|push|pop|event|marker|scope|label|zone|profil/i;
const WRAPPER_CALL =
  /(?:Begin|End|Push|Pop|[Ee]vent|[Mm]arker|[Ss]cope|[Ll]abel|[Zz]one|[Pp]rofil)\w{0,40}\s*\(/;

/** Tells which callees can reach the runtime, mostly from their text, so that the others are never parsed. */
export class Relevance {
  /** The functions that the answers rest on, with their text at the time. */
  readonly consulted = new Map<FunctionRef, string>();
  /** Set once a function was taken not to matter only because the search had grown too large. */
  isExhausted = false;
  private readonly words: Set<string>;
  private readonly verdicts = new Map<FunctionRef, { matters: boolean; depth: number }>();
  private readonly macros = new Map<string, boolean>();
  private readonly stored = new Map<Call, readonly FunctionRef[]>();
  private parsed = 0;

  /** `words` are names that matter besides those of the marker APIs. Without `reach`, everything matters. */
  constructor(
    private readonly program: Program,
    words: Iterable<string>,
    private readonly reach: Reach | undefined,
    private readonly chain: ReadonlySet<FunctionRef> = new Set(),
  ) {
    const markers = program.catalogue.namesOf(MARKER_ACTIONS);
    this.words = new Set([...markers, ...program.pointers.keys(), ...words, ...[...chain].map(usageNameOf)]);
    this.words.delete('');
  }

  targetOf(call: Call): Target {
    const target = this.program.calls.targetOf(call);
    if (target.kind !== 'unresolved' && target.kind !== 'external') return target;
    const name = calleeNameOf(call);
    const isWorthIt = !this.reach || this.words.has(name) || WRAPPER_WORDS.test(name);
    return isWorthIt ? this.program.calls.targetOf(call, true) : target;
  }

  /** The functions that matter among those that a call through a variable may run. */
  storedFor(call: Call): readonly FunctionRef[] {
    if (!this.stored.has(call)) {
      // Recorded first, so that a function which calls its own variable ends the search.
      this.stored.set(call, []);
      const matters = (subject: FunctionRef): boolean =>
        callsIn(this.program.syntax.graphOf(subject)).some((inner) => this.callMatters(inner, 1));
      this.stored.set(call, functionsStoredFor(call, this.program).filter(matters));
    }
    return this.stored.get(call) ?? [];
  }

  isOnChain(subject: FunctionRef): boolean {
    return this.chain.has(subject);
  }

  isInFileOnChain({ file }: FunctionRef): boolean {
    return [...this.chain].some((other) => other.file === file);
  }

  isHelper(subject: FunctionRef): boolean {
    return !this.reach || sizeOf(subject) <= this.reach.helperSize;
  }

  callMatters(call: Call, depth = this.reach?.wrapperDepth ?? 0): boolean {
    const target = this.targetOf(call);
    if (target.kind === 'api' && target.api.stack !== undefined) return true;
    if (target.kind === 'nested') return callsIn(this.program.syntax.graphOf(target.function)).length > 0;
    if (target.kind !== 'function' && target.kind !== 'construction') {
      const isNamed = this.words.has(withoutInterface(calleeNameOf(call)));
      return isNamed || (target.kind !== 'direct3d' && this.storedFor(call).length > 0);
    }
    const { classes, definitions } = this.program;
    const built = target.kind === 'construction' && target.owner ? classes.hierarchyOf(target.owner) : [];
    const bodies = [
      ...definitions.bodiesOf(target),
      ...built.flatMap((owner) => definitions.destructorsOf(owner)),
    ];
    return bodies.some((body) => this.matters(body, depth));
  }

  matters(subject: FunctionRef, depth = this.reach?.wrapperDepth ?? 0): boolean {
    const text = this.textOf(subject);
    if (!this.reach || subject.parent || this.chain.has(subject)) return true;
    const known = this.verdicts.get(subject);
    if (known && (known.matters || known.depth >= depth)) return known.matters;
    // Recorded first, so that recursion ends.
    const verdict = { matters: false, depth };
    this.verdicts.set(subject, verdict);
    verdict.matters =
      this.mentionsWord(text, subject.file, 0) || this.hasCalleeThatMatters(subject, depth, this.reach);
    return verdict.matters;
  }

  /** Whether a parse error has hidden a call that the function writes, or that one of its macros makes to a marker API. */
  hasLostCalls(subject: FunctionRef): boolean {
    const text = this.textOf(subject);
    const { lostNames } = this.program.syntax.lower(symbolOf(subject));
    return [...lostNames].some((name) => this.words.has(name) || new RegExp(`\\b${name}\\s*\\(`).test(text));
  }

  private textOf(subject: FunctionRef): string {
    const outermost = outermostFunction(subject);
    return remember(this.consulted, outermost, () => this.program.bodyOf(outermost));
  }

  private hasCalleeThatMatters(subject: FunctionRef, depth: number, reach: Reach): boolean {
    if (depth === 0 || sizeOf(subject) > reach.wrapperSize) return false;
    if (reach.goesByName && !this.isHelper(subject) && !WRAPPER_CALL.test(this.textOf(subject))) return false;
    if (++this.parsed > reach.parsedFunctions) {
      this.isExhausted = true;
      return false;
    }
    const calls = withNested(this.program.syntax.graphOf(subject)).flatMap(callsIn);
    return calls.some((call) => call.callee.kind !== 'lambda' && this.callMatters(call, depth - 1));
  }

  private mentionsWord(text: string, file: string, depth: number): boolean {
    const words = [...new Set(text.match(/[A-Za-z_]\w*/g))];
    if (words.some((word) => this.words.has(withoutInterface(word)))) return true;
    return (
      depth < DEEPEST_MACRO &&
      words.some((word) => looksLikeMacro(word) && this.macroMatters(word, file, depth))
    );
  }

  private macroMatters(name: string, file: string, depth: number): boolean {
    if (this.program.index.filesDefiningMacro(name).length === 0) return false;
    return remember(this.macros, `${name} ${file}`, () => {
      const macro = this.program.syntax.macrosOf(file).symbolOf(name);
      return macro !== undefined && this.mentionsWord(macro.text.replace(name, ''), file, depth + 1);
    });
  }
}
