import type { FunctionRef } from '../../../rules/model/code';
import type { Program } from '../../names/program';
import type { Call, Expression } from '../../syntax/graph';
import { withNested, withoutCasts } from '../../syntax/graph-queries';

/** A variable with a commoner name than this is not searched for. */
const MOST_FILES = 24;

function variableNameOf(expression: Expression): string | undefined {
  return expression.kind === 'name' || expression.kind === 'member' ? expression.name : undefined;
}

/** For a call through a member or global: the functions that the project assigns to a variable of that name. */
export function functionsStoredFor({ callee, args, site }: Call, program: Program): FunctionRef[] {
  const name = variableNameOf(callee);
  if (name === undefined || !program.types.typeOf(callee, site.function)) return [];
  if (program.index.filesMentioning(name).length > MOST_FILES) return [];
  const assignments = program
    .functionsNaming(name)
    .flatMap((symbol) => withNested(program.syntax.graphOf(symbol)))
    .flatMap(({ blocks }) => blocks.flatMap(({ instructions }) => instructions))
    .filter((instruction) => instruction.kind === 'assign')
    .filter(({ target }) => variableNameOf(target) === name);
  const stored = assignments.flatMap((assignment) => {
    const written = withoutCasts(assignment.value);
    const value = written.kind === 'unary' ? written.operand : written;
    if (value.kind === 'lambda') return value.graph.function;
    return (value.kind === 'name' && program.functionNamed(value, assignment.site.function)) || [];
  });
  return stored.filter(({ parameters }) => parameters.length === args.length);
}
