import { join } from 'node:path';
import type { RuleId } from '../../rules/registry';
import { ASSET_FOLDER } from './assets';
import { readTextFile } from './text-files';

export function rulePagePath(rule: RuleId): string {
  return join(ASSET_FOLDER, 'rules', `${rule}.md`);
}

export function readRulePage(rule: RuleId): string {
  return readTextFile(rulePagePath(rule));
}
