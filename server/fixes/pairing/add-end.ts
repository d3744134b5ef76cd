import { isDefined } from '../../../rules/support/collections';
import { type MarkerProblem, type Proposal, propose, safeIf } from '../proposal';
import { covers } from '../text/changes';
import { missingArms } from '../text/directives';
import { isUnbraced } from '../text/rewriter';
import {
  areSiblings,
  firstWordOf,
  isJump,
  siblingsAfter,
  siblingsOf,
  takeWhile,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { type EndCode, endCodesFor } from './end-code';
import { jumpsOut, startOfCleanup } from './exits';
import { endsOf, mainEndOf, markersIn, openingOf } from './pairs';
import { placeAtJump, type Placement } from './returns';

export function addEnd(problem: MarkerProblem): Proposal[] {
  const begin = problem.code.statementAround(problem.operation.site);
  return begin ? new EndAdder(problem, begin).proposals() : [];
}

class EndAdder {
  private readonly ends: readonly Statement[];
  private readonly mainEnd: Statement | undefined;

  constructor(
    private readonly problem: MarkerProblem,
    private readonly begin: Statement,
  ) {
    // The stack may pair the Begin with the End of an event around it.
    this.ends = [...endsOf(problem).keys()].filter((end) => !problem.code.layout.isOutdented(end, begin));
    this.mainEnd = mainEndOf(begin, this.ends);
  }

  proposals(): Proposal[] {
    return endCodesFor(this.problem, this.begin, this.mainEnd).flatMap((end) => [
      ...this.atEarlyExits(end),
      // A Begin in the header of an `if` or loop has no block whose end could be the event's.
      ...(this.begin.kind === 'simple' ? [...this.inOtherBranch(end), ...this.afterWork(end)] : []),
    ]);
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
    const { problem } = this;
    const begin = this.mainEnd ? this.begin : openingOf(problem, this.begin);
    const rest = takeWhile(
      siblingsAfter(begin),
      (next) => next.kind !== 'label' && !problem.code.layout.isOutdented(next, begin),
    );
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
        if (startOfCleanup(problem, begin, last, undefined) === first) return [];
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
    if (cleanup) return { changes: code.edit.insertAbove(cleanup, lines), isSafe: true };
    return placeAtJump(code, operation.site.function, jump, lines);
  }

  private placeAfter(last: Statement, end: EndCode): Placement | undefined {
    if (isJump(last) || startOfCleanup(this.problem, this.begin, last, undefined)) {
      return this.placeAt(last, end);
    }
    const lines = this.linesAt(last, last.end, end);
    return lines && { changes: this.problem.code.edit.insertAfter(last, lines), isSafe: true };
  }

  private linesAt(
    anchor: Statement,
    offset: number,
    { lines, model, ownVariables }: EndCode,
  ): string[] | undefined {
    const { code } = this.problem;
    const fits =
      (anchor.kind === 'directive' || code.isEditable(anchor)) && code.canName(lines.join(' '), offset);
    const assignedLater = code.assignedIn({ start: offset, end: model.start });
    const isReady = ownVariables.every((name) => !assignedLater.includes(name));
    const { opening, closing } = missingArms(code.tokens, model.start, offset);
    return fits && isReady ? [...opening, ...lines, ...closing] : undefined;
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
