import { type FunctionRef, siteKey, usageNameOf } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { remember } from '../../rules/support/collections';

/** The summaries as callers last saw them. */
export class PublishedEffects {
  private readonly fingerprints = new WeakMap<FunctionRef, string>();
  private readonly holdersByName = new Map<string, Set<FunctionRef>>();

  /** Returns whether the effects differ from those before. */
  update(subject: FunctionRef, effects: readonly Operation[]): boolean {
    const fingerprint = effects.map(fingerprintOf).join('\n');
    if (fingerprint === (this.fingerprints.get(subject) ?? '')) return false;
    this.fingerprints.set(subject, fingerprint);
    if (subject.parent) return true;

    const holders = remember(this.holdersByName, usageNameOf(subject), () => new Set());
    if (effects.length > 0) holders.add(subject);
    else holders.delete(subject);
    return true;
  }

  /** Whether functions of this name had effects, and none has any now. */
  isRetired(name: string): boolean {
    return this.holdersByName.get(name)?.size === 0;
  }
}

function fingerprintOf({ action, api, operands, when, site, through, traits, label }: Operation): string {
  const sites = [site, ...through].map((step) => `${siteKey(step)}@${step.start}`);
  const keys = Object.values(operands).map((operand) => operand.key);
  return [action, api?.name, when.hash, label, ...keys, ...sites, ...(traits ?? [])].join(' ');
}
