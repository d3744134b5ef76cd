import { isDefined } from '../../../rules/support/collections';
import { type Problem, type Proposal, propose, safeIf } from '../proposal';
import { covers } from '../text/changes';
import { underArmsOf } from '../text/directives';
import { isUnbraced } from '../text/rewriter';
import {
  areSiblings,
  firstWordOf,
  guardOf,
  headerOf,
  isJump,
  siblingsAfter,
  siblingsOf,
  spanOf,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { mayHaveEffects } from '../text/written-call';
import { spellEndOf } from './end-spelling';
import { jumpsOut, startOfCleanup } from './exits';
import { endsOf, mainEndOf, markersIn } from './pairs';
import { type Placement, placeAtJump } from './returns';

/** The End as it is to be written at each exit. */
interface EndCode {
  readonly lines: readonly string[];
  /** The statement whose `#if` arms it needs. */
  readonly model: Statement;
  /** It is a copy of the function's own End, and evaluating it once more changes nothing. */
  readonly isProven: boolean;
}

export function addEnd(problem: Problem): Proposal[] {
  const begin = problem.code.statementAround(problem.operation.site);
  return begin?.kind === 'simple' ? new EndAdder(problem, begin).proposals() : [];
}

class EndAdder {
  private readonly ends: readonly Statement[];
  private readonly mainEnd: Statement | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly begin: Statement,
  ) {
    this.ends = endsOf(problem);
    this.mainEnd = mainEndOf(begin, this.ends);
  }

  proposals(): Proposal[] {
    return this.spellings().flatMap((end) => [
      ...this.atEarlyExits(end),
      ...this.inOtherBranch(end),
      ...this.afterWork(end),
    ]);
  }

  /** The End that the function already has comes first; one that follows from the Begin may be in scope sooner. */
  private spellings(): EndCode[] {
    const { problem, begin, mainEnd } = this;
    const { layout } = problem.code;
    const derived = spellEndOf(problem.analysis, problem.operation);
    const guard = mainEnd && guardOf(mainEnd);
    const isGuarded = guard !== undefined && !covers(guard, begin) && !areSiblings(guard, begin);
    const header = isGuarded ? headerOf(guard) : undefined;
    const guarded = (line: string): string[] =>
      header ? layout.block(layout.slice(spanOf(header)), [line]) : [line];

    const own = mainEnd && {
      lines: guarded(layout.slice(mainEnd)),
      model: mainEnd,
      isProven: !mayHaveEffects(header?.slice(1) ?? []),
    };
    const isNew = derived !== undefined && own?.lines.join() !== guarded(`${derived};`).join();
    const inferred = isNew ? { lines: guarded(`${derived};`), model: begin, isProven: false } : undefined;
    return [own, inferred].filter(isDefined);
  }

  /** The ordinary path has its End, and some jumps skip it. */
  private atEarlyExits(end: EndCode): Proposal[] {
    const { problem, begin, mainEnd } = this;
    if (!mainEnd) return [];
    const reported = problem.finding.notes
      .filter(({ role }) => role === 'exit')
      .map(({ site }) => problem.code.spanOf(site));
    const jumps = jumpsOut(problem, begin, mainEnd.start, this.ends).filter(
      (jump) => !firstWordOf(jump).endsWith('return') || reported.some((exit) => covers(jump, exit)),
    );
    const [first] = jumps;
    if (!first) return [];
    const title = `Add the missing End before ${jumps.length > 1 ? 'each exit' : `the ${firstWordOf(first)}`}`;
    return this.proposal(
      title,
      jumps.map((jump) => this.placeAt(jump, end)),
      end.isProven,
    );
  }

  /** Only one branch of an `if` has the End. Whether the other lacks it or the Begin is misplaced is a guess. */
  private inOtherBranch(end: EndCode): Proposal[] {
    const { begin, mainEnd } = this;
    const { edit, layout } = this.problem.code;
    const branch = mainEnd && (isUnbraced(mainEnd) ? mainEnd : mainEnd.parent);
    const choice = branch?.parent;
    if (choice?.kind !== 'if' || !areSiblings(begin, choice) || siblingsOf(mainEnd ?? begin).some(isJump)) {
      return [];
    }

    const title = 'Add the missing End to the other branch';
    const other = choice.children.find((child) => child !== branch);
    if (other) {
      const last = other.kind === 'block' ? other.children.at(-1) : other;
      return last && other.kind !== 'if' ? this.proposal(title, [this.placeAfter(last, end)], false) : [];
    }
    const changes = edit.addElse(choice, layout.block('else', end.lines));
    return this.proposal(title, [{ changes, isSafe: false }], false);
  }

  /** No End marks where the event stops: before the next event of its block begins, or where the block ends. */
  private afterWork(end: EndCode): Proposal[] {
    const { problem, begin } = this;
    const following = siblingsAfter(begin);
    const nextLabel = following.findIndex(({ kind }) => kind === 'label');
    const rest = nextLabel < 0 ? following : following.slice(0, nextLabel);
    const begins = markersIn(problem)
      .filter(({ action }) => action === 'begin')
      .map(({ site }) => problem.code.statementAround(site));
    const nextBegin = rest.findIndex((statement) => begins.includes(statement));

    const [first] = rest;
    const stops: [string, Statement | undefined][] = [
      ['after the block that follows', first?.kind === 'block' ? first : undefined],
      ['before the next event', rest[nextBegin - 1]],
      ['at the end of the block', rest.at(-1)],
    ];
    return stops
      .filter(([, last], index) => stops.findIndex(([, other]) => other === last) === index)
      .flatMap(([where, last]) => {
        if (!last || this.ends.some((other) => areSiblings(begin, other) && other.start <= last.start)) {
          return [];
        }
        const jumps = jumpsOut(problem, begin, last.end, this.ends).filter((jump) => jump !== last);
        const placements = [...jumps.map((jump) => this.placeAt(jump, end)), this.placeAfter(last, end)];
        return this.proposal(`Add the missing End ${where}`, placements, false);
      });
  }

  private placeAt(jump: Statement, end: EndCode): Placement | undefined {
    const { code, operation } = this.problem;
    const cleanup = startOfCleanup(this.problem, this.begin, jump, this.mainEnd);
    const lines = this.linesAt(cleanup ?? jump, (cleanup ?? jump).start, end);
    if (!lines) return undefined;
    if (cleanup) return { changes: code.edit.insertBefore(cleanup, lines), isSafe: true };
    return placeAtJump(code, operation.site.function, jump, lines);
  }

  private placeAfter(last: Statement, end: EndCode): Placement | undefined {
    if (isJump(last) || startOfCleanup(this.problem, this.begin, last, undefined)) {
      return this.placeAt(last, end);
    }
    const lines = this.linesAt(last, last.end, end);
    return lines && { changes: this.problem.code.edit.insertAfter(last, lines), isSafe: true };
  }

  private linesAt(anchor: Statement, offset: number, { lines, model }: EndCode): string[] | undefined {
    const { code } = this.problem;
    const fits =
      (anchor.kind === 'directive' || code.isEditable(anchor)) && code.canName(lines.join(' '), offset);
    return fits ? underArmsOf(code.tokens, model.start, offset, lines) : undefined;
  }

  private proposal(
    title: string,
    placements: readonly (Placement | undefined)[],
    isProven: boolean,
  ): Proposal[] {
    if (!placements.every(isDefined)) return [];
    const safety = safeIf(isProven && placements.every(({ isSafe }) => isSafe));
    return propose(
      this.problem.code,
      title,
      safety,
      placements.flatMap(({ changes }) => changes),
    );
  }
}
