import type { Location, Site } from '../../rules/model/code';
import type { MacroFact, ProjectView } from '../../rules/model/project-view';
import type { RuleId } from '../../rules/registry';
import { withBlankComments, withoutComments } from '../index/comments';
import type { SourceFile } from '../index/source-file';
import type { AssignmentLinks } from '../names/assignment-links';
import { destructorsOfResult } from '../names/factories';
import { holdersIn, isOnlyListed } from '../names/name-uses';
import { type Program, symbolOf } from '../names/program';
import { areSiblings } from '../names/relations';
import { callFactsOf, sharedWritesOf } from './function-facts';
import type { Origins } from './origins';

export interface ViewOptions {
  readonly isEnabled: (rule: RuleId) => boolean;
  readonly forcesDriverRetail: boolean;
}

const LOOKAHEAD = 200;

/** Answers the rules' questions, and shows them nothing of how. */
export function viewOf(
  program: Program,
  origins: Origins,
  links: AssignmentLinks,
  options: ViewOptions,
): ProjectView {
  const { index, classes, syntax } = program;
  const textAt = (site: Site, extra = 0): string => {
    const { file, extent } = symbolOf(site.function);
    return index.file(file).text.slice(extent.start + site.start, extent.start + site.end + extra);
  };
  return {
    ...options,
    textAt,
    mentions: (name) =>
      index
        .filesMentioning(name)
        .some((file) => file.occurrencesOf(name).some((offset) => !isOnlyListed(name, file, offset))),
    calls: (name, action) =>
      [...program.spellingsOf(new Set([action]))]
        .filter((spelling) => spelling.endsWith(name))
        .some((spelling) => callsApi(program, spelling, action)),
    configurationsCompiling: (site) => {
      const { file, conditions } = symbolOf(site.function);
      return syntax.macrosOf(file).configurationsAllowing(conditions);
    },
    definitionsOf: (name, seenFrom) => macroFactsOf(program, name, seenFrom),
    locate: (site) => program.locate(site),
    locateWord: (word, spelling) => {
      if ('variable' in spelling) {
        return locateInInitializer(index.file(spelling.file), spelling.variable, word);
      }
      const start = spelling.start + withBlankComments(textAt(spelling)).indexOf(word);
      return program.locate(
        start < spelling.start ? spelling : { ...spelling, start, end: start + word.length },
      );
    },
    indentationOf: (site) => {
      const { file, line } = program.locate(site);
      return index.file(file).lines.lineText(line).search(/\S/);
    },
    headsBlock: (site) =>
      /^\s*;?\s*\{/.test(withoutComments(textAt({ ...site, start: site.end }, LOOKAHEAD))),
    callersOf: (callee) => program.callers.of(callee),
    callsIn: (subject) => callFactsOf(program, origins, subject),
    sharedWritesIn: (subject) => sharedWritesOf(program, subject),
    sourcesOf: (value, within, stopAt) => origins.sourcesOf(value, within, stopAt),
    constantNamed: (name, within) => origins.constantNamed(name, within),
    areSiblings: (first, second) => areSiblings(index, classes, first, second),
    hasUnseenSibling: (subject, isMeant) =>
      (classes.ownerOf(subject)?.methods ?? []).some(
        (method) => isMeant(method.name) && !method.isVirtual && program.definitions.of(method).length === 0,
      ),
    isUnused: (subject) => {
      const { isStatic, file, name } = symbolOf(subject);
      return isStatic && !classes.ownerOf(subject) && index.file(file).occurrencesOf(name).length === 1;
    },
    isAddressTaken: ({ name }) =>
      index.filesMentioning(name).some((file) => holdersIn(file, name).length > 0),
    isFactoryFor: (subject, destructor) =>
      destructor.kind === 'destructor' &&
      destructorsOfResult(program, subject).includes(symbolOf(destructor)),
    areLinkedByAssignment: (first, second) => links.areLinked(first, second),
  };
}

function callsApi(program: Program, spelling: string, action: string): boolean {
  const callers = program.callers.calling(
    spelling,
    (target) => target.kind === 'api' && target.api.action === action,
  );
  return callers.length > 0;
}

function macroFactsOf({ index, syntax }: Program, name: string, seenFrom: string | undefined): MacroFact[] {
  const definers = index.filesDefiningMacro(name);
  return (seenFrom === undefined ? definers : index.includedBy(seenFrom, definers)).flatMap((file) =>
    (file.outline.macros.get(name) ?? []).map((macro) => {
      const start = macro.start + macro.text.indexOf(name);
      return {
        name,
        location: file.locate({ start, end: start + name.length }),
        holdsIn: (configuration) => syntax.macrosOf(file.path).truthIn(macro.conditions, configuration, name),
      };
    }),
  );
}

/** Falls back on the variable's name, where a macro hides the word. */
function locateInInitializer(file: SourceFile, variable: string, word: string): Location {
  const initialized = new RegExp(`\\b${variable}\\s*[={][^;]*?\\b(?=${word}\\b)`).exec(
    withBlankComments(file.text),
  );
  const start = initialized
    ? initialized.index + initialized[0].length
    : (file.occurrencesOf(variable)[0] ?? 0);
  return file.locate({ start, end: start + (initialized ? word : variable).length });
}
