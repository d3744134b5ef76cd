import { MARKER_ACTIONS } from '../../../rules/catalogue/catalogue';
import { type FunctionRef, outermostFunction } from '../../../rules/model/code';
import { remember } from '../../../rules/support/collections';
import { looksLikeMacro } from '../../../rules/support/words';
import { type Program, sizeOf, usageNameOf } from '../../names/program';
import type { Target } from '../../names/targets';
import type { Call } from '../../syntax/graph';
import { calleeNameOf, callsIn, withNested } from '../../syntax/graph-queries';

/** How hard to look for callees that matter. */
export interface Reach {
  /** A function up to this many characters is followed for its value: a getter, a predicate, a setter. */
  readonly helperSize: number;
  /** One up to this size is parsed, to see whether its own callees matter. */
  readonly wrapperSize: number;
  readonly wrapperDepth: number;
  readonly parsedFunctions: number;
}

const DEEPEST_MACRO = 4;
/** Only a name like these is worth a search of the whole project. */
const WRAPPER_WORDS = /begin|end|push|pop|event|marker|scope|label|zone|profil/i;

/** Tells which callees can reach the runtime, mostly from their text, so that the others are never parsed. */
export class Relevance {
  /** The functions that the answers rest on, with their text at the time. */
  readonly consulted = new Map<FunctionRef, string>();
  /** Set once a function was taken not to matter only because the search had grown too large. */
  isExhausted = false;
  private readonly words: Set<string>;
  private readonly verdicts = new Map<FunctionRef, { matters: boolean; depth: number }>();
  private readonly macros = new Map<string, boolean>();
  private parsed = 0;

  /** `words` are names that matter besides those of the marker APIs. Without `reach`, everything matters. */
  constructor(
    private readonly program: Program,
    words: Iterable<string>,
    private readonly reach: Reach | undefined,
    private readonly chain: ReadonlySet<FunctionRef> = new Set(),
  ) {
    const markers = program.catalogue.spellingsOf(MARKER_ACTIONS);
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
      return this.words.has(calleeNameOf(call));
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

  textOf(subject: FunctionRef): string {
    const outermost = outermostFunction(subject);
    return remember(this.consulted, outermost, () => this.program.bodyOf(outermost));
  }

  private hasCalleeThatMatters(subject: FunctionRef, depth: number, reach: Reach): boolean {
    if (depth === 0 || sizeOf(subject) > reach.wrapperSize) return false;
    if (++this.parsed > reach.parsedFunctions) {
      this.isExhausted = true;
      return false;
    }
    const calls = withNested(this.program.syntax.graphOf(subject)).flatMap(callsIn);
    return calls.some((call) => call.callee.kind !== 'lambda' && this.callMatters(call, depth - 1));
  }

  private mentionsWord(text: string, file: string, depth: number): boolean {
    const words = [...new Set(text.match(/[A-Za-z_]\w*/g))];
    if (words.some((word) => this.words.has(word))) return true;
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
