import type { FunctionRef } from '../../../rules/model/code';
import { groupBy, remember } from '../../../rules/support/collections';
import type { SourceFile } from '../../index/source-file';
import type { Program } from '../../names/program';
import type { Assign, Call, Expression, FlowGraph } from '../../syntax/graph';
import { instructionsIn, withNested, withoutCasts } from '../../syntax/graph-queries';

/** A variable with a commoner name than this is not searched for. */
const MOST_FILES = 24;
const CONTEXT_LENGTH = 80;

function variableNameOf(expression: Expression): string | undefined {
  return expression.kind === 'name' || expression.kind === 'member' ? expression.name : undefined;
}

const assignmentsByGraph = new WeakMap<FlowGraph, Map<string | undefined, Assign[]>>();

/** By the variable's name. One function often loads a whole table of pointers, and is asked about each. */
function assignmentsIn(graph: FlowGraph): Map<string | undefined, Assign[]> {
  return remember(assignmentsByGraph, graph, () => {
    const instructions = withNested(graph).flatMap(instructionsIn);
    const assignments = instructions.filter((instruction) => instruction.kind === 'assign');
    return groupBy(assignments, ({ target }) => variableNameOf(target));
  });
}

/** For a call through a member or global: the functions that the project assigns to a variable of that name. */
export function functionsStoredFor({ callee, args, site }: Call, program: Program): FunctionRef[] {
  const name = variableNameOf(callee);
  if (name === undefined || !program.types.typeOf(callee, site.function)) return [];
  if (program.index.filesMentioning(name).length > MOST_FILES) return [];
  const isAssigned = (file: SourceFile, offset: number): boolean =>
    /^\s*=(?!=)/.test(file.codeAfter(offset + name.length, CONTEXT_LENGTH));
  const assignments = program.index
    .mentionsOf(name, isAssigned)
    .functions.flatMap((symbol) => assignmentsIn(program.syntax.graphOf(symbol)).get(name) ?? []);
  const stored = assignments.flatMap((assignment) => {
    const written = withoutCasts(assignment.value);
    const value = written.kind === 'unary' ? written.operand : written;
    if (value.kind === 'lambda') return value.graph.function;
    return (value.kind === 'name' && program.functionNamed(value, assignment.site.function)) || [];
  });
  return stored.filter(({ parameters }) => parameters.length === args.length);
}
