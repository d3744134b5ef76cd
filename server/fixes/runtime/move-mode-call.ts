import type { Site } from '../../../rules/model/code';
import { isDefined, uniqueBy } from '../../../rules/support/collections';
import type { Call } from '../../syntax/graph';
import { callsIn } from '../../syntax/graph-queries';
import { FunctionCode, variablesIn } from '../function-code';
import { type Problem, type Proposal, propose } from '../proposal';
import { covers } from '../text/changes';
import { areInSameArm } from '../text/directives';
import {
  outwardFrom,
  siblingsBefore,
  spanOf,
  statementsIn,
  takeWhile,
  wordsIn,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { pointersTo } from './variables';

const TOOLS_INTERFACE = /^ID3D12DeviceTools\d*$/;
const DEEPEST_CALLEE = 3;
const MOST_DESTINATIONS = 8;

/** Always unsafe: the objects that it passes are created in another mode, which is the point but costs memory. */
export function moveModeCall(problem: Problem): Proposal[] {
  const { analysis, finding } = problem;
  const { operation } = finding;
  const sites = [
    finding.site,
    ...(operation ? [operation.site, ...operation.through] : []),
    ...finding.notes.filter(({ role }) => role === 'call').map(({ site }) => site),
  ];
  return uniqueBy(sites, (site) => `${site.function.id} ${site.start}`).flatMap((site) => {
    const code = FunctionCode.of(analysis.program, site.function);
    const statement = code?.statementAround(site);
    return code && statement ? movesOf(problem, code, statement) : [];
  });
}

/** The shortest move comes first. Re-analysis tells which one passes all the creations. */
function movesOf({ finding }: Problem, code: FunctionCode, call: Statement): Proposal[] {
  const creations = finding.notes.map(({ site }) => site);
  return selectionsAround(code, call).flatMap((selection) => {
    const [first] = selection;
    const { start, end } = spanOf(selection);
    const earlier = first ? siblingsBefore(first).reverse() : [];
    const needed = variablesIn(code.layout.slice({ start, end }));
    return takeWhile(earlier, (other) => other.kind !== 'label' && !provides(code, other, needed))
      .filter((other) => mayCreate(code, other, creations) && areInSameArm(code.tokens, other.start, start))
      .slice(-MOST_DESTINATIONS)
      .flatMap((destination) =>
        propose(
          code,
          'Set the mode before the objects are created',
          'unsafe',
          code.edit.move(selection, destination),
        ),
      );
  });
}

/** The call with the statements that get its interface, then with each `if` or block around them that holds no more. */
function selectionsAround(code: FunctionCode, call: Statement): Statement[][] {
  const tools = pointersTo(code, TOOLS_INTERFACE, call.start).map(({ name }) => name);
  const concernsTools = (statement: Statement): boolean =>
    wordsIn(statement.tokens).some((word) => tools.includes(word));
  const isOnlyAboutMode = (statement: Statement): boolean =>
    statementsIn(statement).every((part) => part.kind !== 'simple' || part === call || concernsTools(part));
  return outwardFrom(call)
    .filter((statement) => statement.parent?.kind === 'block' && isOnlyAboutMode(statement))
    .map((statement) => {
      const before = siblingsBefore(statement);
      return [...before.slice(before.findLastIndex((other) => !concernsTools(other)) + 1), statement];
    });
}

function mayCreate(code: FunctionCode, statement: Statement, creations: readonly Site[]): boolean {
  return (
    creations.some((site) => code.owns(site) && covers(statement, code.spanOf(site))) ||
    code
      .callsIn(statement)
      .some((call) => bodiesBehind(code, call).some((body) => /\bCreate[A-Z]/.test(body)))
  );
}

/** Whether the statement may give one of the variables its value, as the creation of the device does. */
function provides(code: FunctionCode, statement: Statement, variables: readonly string[]): boolean {
  const names = variables.map((name) => name.replaceAll('$', '\\$')).join('|');
  const fills = new RegExp(
    `D3D12\\w*CreateDevice|&\\s*(${names})\\b|\\b(${names})\\s*(=[^=]|\\.\\w*(AddressOf|put)\\w*\\()`,
  );
  const texts = [
    code.layout.slice(statement),
    ...code.callsIn(statement).flatMap((call) => bodiesBehind(code, call)),
  ];
  const declares = code
    .declarations()
    .some((declared) => declared.statement === statement && variables.includes(declared.local.name));
  return declares || texts.some((text) => fills.test(text));
}

/** The text of the functions that a call leads to. */
function bodiesBehind({ program }: FunctionCode, call: Call): string[] {
  const reached = new Set(program.definitions.bodiesOf(program.calls.targetOf(call)));
  for (let depth = 1; depth < DEEPEST_CALLEE; depth++) {
    const calls = [...reached].flatMap((body) => callsIn(program.syntax.graphOf(body)));
    for (const body of calls.flatMap((inner) =>
      program.definitions.bodiesOf(program.calls.targetOf(inner)),
    )) {
      reached.add(body);
    }
  }
  return [...reached].filter(({ parent }) => !isDefined(parent)).map((body) => program.bodyOf(body));
}
