import type { Command } from 'commander';
import { groupBy } from '../../../rules/support/collections';
import { plural } from '../../../rules/support/words';
import { type Wrapper, wrappersOf } from '../../findings/wrappers';
import { plainJson, plainPath, plainText } from '../plain-text';
import {
  addProjectOptions,
  analyseWithProgress,
  openFromOptions,
  type ProjectOptions,
} from '../project-options';
import { alignedLines, asText } from '../table';
import { coloursFor, print, shownPath } from '../terminal';
import { listingFormatOption, type ListingOptions } from './listing-format';

export function registerWrappers(program: Command): void {
  addProjectOptions(program.command('wrappers'))
    .description('list the wrappers, scope classes and macros that were inferred, and why')
    .argument('[paths...]', 'files and folders whose wrappers to list')
    .addOption(listingFormatOption())
    .action(listWrappers);
}

async function listWrappers(paths: string[], options: ProjectOptions & ListingOptions): Promise<void> {
  // Excluded code supplies wrappers too, so nothing is left out here.
  const { project, isNamed, reportedCount, leftOutCount } = await openFromOptions(paths, options);
  analyseWithProgress(project);
  const wrappers = wrappersOf(project.analysis.program, project.analysis.pairing)
    .filter(({ file }) => isNamed(file))
    .map((wrapper) => ({ ...wrapper, file: shownPath(wrapper.file) }));

  if (options.format === 'json') {
    print(plainJson({ version: 1, wrappers: wrappers.map(publicWrapper) }));
    return;
  }
  const { bold } = coloursFor();
  for (const [file, own] of groupBy(wrappers, (wrapper) => wrapper.file)) {
    print(asText([bold(plainPath(file)), ...alignedLines(own.map(rowOf)), '']));
  }
  print(`Found ${plural(wrappers.length, 'wrapper')} in ${plural(reportedCount + leftOutCount, 'file')}.\n`);
}

function publicWrapper({ name, form, kind, file, line, column, chain, partners }: Wrapper): object {
  return { name, form, kind, file, line, column, chain, partners };
}

function rowOf({ line, kind, form, name, chain, partners }: Wrapper): string[] {
  const reasons = [
    chain.length > 0 ? `reaches ${chain.join(' -> ')}` : 'its effect cannot be told',
    ...(partners.length > 0 ? [`pairs with ${partners.join(', ')}`] : []),
  ];
  return [String(line).padStart(6), kind, form, name, reasons.join('; ')].map(plainText);
}
