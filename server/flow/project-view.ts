import type { Site } from '../../rules/model/code';
import type { ProjectView } from '../../rules/model/family';
import type { RuleId } from '../../rules/registry';
import { remember } from '../../rules/support/collections';
import { type Program, symbolOf } from '../names/program';
import { areLinkedByAssignment, areSiblings } from '../names/relations';

/** Answers the rules' questions, and shows them nothing of how. */
export function viewOf(program: Program, isEnabled: (rule: RuleId) => boolean): ProjectView {
  const { index, classes, catalogue, configurationsOf } = program;
  const links = new Map<string, boolean>();
  const textAt = (site: Site): string => {
    const { file, extent } = symbolOf(site.function);
    return index.file(file).text.slice(extent.start + site.start, extent.start + site.end);
  };
  return {
    catalogue,
    isEnabled,
    configurationsOf,
    textAt,
    mentions: (name) => index.filesMentioning(name).some((file) => file.occurrencesOf(name).length > 0),
    locate: (site) => program.locate(site),
    indentationOf: (site) => {
      const { file, line } = program.locate(site);
      return index.file(file).lines.lineText(line).search(/\S/);
    },
    callersOf: (callee) => program.callersOf(callee),
    areSiblings: (first, second) => areSiblings(index, classes, first, second),
    areLinkedByAssignment: (first, second) =>
      remember(links, `${first} ${second}`, () => areLinkedByAssignment(index, first, second)),
  };
}
