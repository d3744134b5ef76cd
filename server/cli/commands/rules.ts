import type { Command } from 'commander';
import { isRuleId, RULE_IDS, RULES } from '../../../rules/registry';
import { unknownRuleMessage } from '../../config/rule-names';
import { UsageError } from '../../host/errors';
import { readRulePage } from '../../host/rule-pages';
import { plainJson } from '../plain-text';
import { alignedLines, asText } from '../table';
import { coloursFor, print } from '../terminal';
import { listingFormatOption, type ListingOptions } from './listing-format';

export function registerRules(program: Command): void {
  program
    .command('rules')
    .description('list the rules with their default levels')
    .addOption(listingFormatOption())
    .action(({ format }: ListingOptions) => {
      const rules = RULE_IDS.map((id) => ({ id, level: RULES[id].level, summary: RULES[id].summary }));
      const rows = rules.map(({ id, level, summary }) => [id, level, summary]);
      print(format === 'json' ? plainJson({ version: 1, rules }) : asText(alignedLines(rows)));
    });
}

export function registerExplain(program: Command): void {
  program
    .command('explain')
    .description('print what a rule guards against, with examples')
    .argument('<rule>', 'an id from `marker-lint rules`')
    .action((rule: string) => {
      if (!isRuleId(rule)) throw new UsageError(unknownRuleMessage(rule));
      print(readRulePage(rule).replace(/^#+ .*/gm, coloursFor().bold));
    });
}
