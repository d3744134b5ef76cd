/** Whether a condition makes sure that a capture tool has asked for manual write tracking. */
import { TRACKING_SUPPORT } from '../catalogue/runtime';
import type { FunctionRef } from '../model/code';
import type { Guard, ProjectView, Source } from '../model/project-view';
import { Algebra } from '../symbolic/algebra';
import { atomsOf, mayHold } from '../symbolic/condition';
import { Logic } from '../symbolic/logic';
import { nullTestSubjectOf } from '../symbolic/obscurity';
import { identityOf, isEmpty, type Term } from '../symbolic/terms';

/** `yes`: true only with support. `perhaps`: it comes from code that is not there to look at. */
type Evidence = 'yes' | 'perhaps' | 'no';

const DEEPEST_FLAG = 5;
const MAY_CHECK_SUPPORT = /track|support|manual|^(can|should|use|want)/i;
const OTHER_FEATURE_CALLS = /^(CheckFeatureSupport|Init|GetStatus|(?!\w*Track)\w+Supported)$/;

export class SupportCheck {
  constructor(private readonly project: ProjectView) {}

  isEnsuredBy(guards: readonly Guard[]): boolean {
    return guards.some((guard) => this.evidenceOfGuard(guard, 0) !== 'no');
  }

  /** Whether the value can be true only with support. */
  isAnswer(value: Term, within: FunctionRef): boolean {
    return this.evidenceOf(value, within, 0) === 'yes';
  }

  private evidenceOfGuard({ condition, within }: Guard, depth: number): Evidence {
    const evidence = new Map(
      atomsOf(condition).map((atom) => {
        const subject = nullTestSubjectOf(atom);
        return [atom.key, subject ? this.evidenceOf(subject, within, depth) : 'no'];
      }),
    );
    // Beside a real check, a parameter is a setting and not another check.
    const decisive = [...evidence.values()].includes('yes') ? 'yes' : 'perhaps';
    const holdsWithoutSupport = mayHold(condition, (atom) =>
      evidence.get(atom.key) === decisive ? true : undefined,
    );
    return holdsWithoutSupport ? 'no' : decisive;
  }

  private evidenceOf(subject: Term, within: FunctionRef, depth: number): Evidence {
    const value = identityOf(subject);
    if ('name' in value && value.name === TRACKING_SUPPORT) return 'yes';
    if (depth > DEEPEST_FLAG) return 'perhaps';
    const sources = this.project
      .sourcesOf(value, within, TRACKING_SUPPORT)
      .filter((source) => !isEmpty(source.value));
    const all = sources.map((source) => this.evidenceOfSource(source, depth + 1));
    if (all.includes('no')) return 'no';
    return all.includes('perhaps') ? 'perhaps' : 'yes';
  }

  private evidenceOfSource({ value, within, guards }: Source, depth: number): Evidence {
    const own = this.evidenceOfValue(value, within, depth);
    const all = [own, ...guards.map((guard) => this.evidenceOfGuard(guard, depth))];
    return (['yes', 'perhaps'] as const).find((level) => all.includes(level)) ?? 'no';
  }

  private evidenceOfValue(value: Term, within: FunctionRef, depth: number): Evidence {
    if ('name' in value && value.name === TRACKING_SUPPORT) return 'yes';
    if (value.kind === 'formula') return this.evidenceOfGuard({ condition: value.condition, within }, depth);
    if (value.kind === 'operator') {
      const algebra = new Algebra(new Logic());
      const sides = value.operands.map((operand) =>
        this.evidenceOfGuard({ condition: algebra.truthOf(operand), within }, depth),
      );
      return value.operator === '&' && sides.includes('yes') ? 'yes' : 'no';
    }
    if (value.kind === 'call') {
      return MAY_CHECK_SUPPORT.test(value.name) && !OTHER_FEATURE_CALLS.test(value.name) ? 'perhaps' : 'no';
    }
    if (value.kind === 'field') return /track/i.test(value.name) ? 'perhaps' : 'no';
    return value.kind === 'parameter' || value.kind === 'unknown' ? 'perhaps' : 'no';
  }
}
