import { type Level, RULE_IDS } from '../../rules/registry';
import { suggestionFor } from './suggestions';

export const LEVELS: readonly Level[] = ['error', 'warning', 'info', 'off'];

export function unknownRuleMessage(written: string): string {
  return `there is no rule "${written}"; ${suggestionFor(written, RULE_IDS, '`marker-lint rules` lists them')}`;
}
