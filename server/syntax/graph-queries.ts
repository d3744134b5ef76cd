import type { TypeRef } from '../../rules/model/code';
import type {
  Assign,
  Call,
  Expression,
  ExpressionOf,
  FlowGraph,
  Instruction,
  Local,
  Terminator,
} from './graph';

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'member':
      return [expression.object];
    case 'index':
      return [expression.object, expression.index];
    case 'unary':
    case 'cast':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'conditional':
      return [expression.test, expression.then, expression.otherwise];
    case 'list':
      return expression.items.map((item) => item.value);
    default:
      return [];
  }
}

export function visitExpression(expression: Expression, visit: (part: Expression) => void): void {
  visit(expression);
  for (const operand of operandsOf(expression)) visitExpression(operand, visit);
}

export function withoutCasts(expression: Expression): Expression {
  return expression.kind === 'cast' ? withoutCasts(expression.operand) : expression;
}

export function successorsOf(exit: Terminator): number[] {
  if (exit.kind === 'goto') return [exit.target.index];
  return exit.kind === 'branch' ? [exit.whenTrue.index, exit.whenFalse.index] : [];
}

export function instructionsIn({ blocks }: Pick<FlowGraph, 'blocks'>): Instruction[] {
  return blocks.flatMap((block) => block.instructions);
}

export function callsIn(graph: FlowGraph): Call[] {
  return instructionsIn(graph).filter((instruction) => instruction.kind === 'call');
}

/** A number that starts at zero and is never assigned: it is there to be filled by a call that takes it by reference. */
export function awaitsValue(local: Local, graph: FlowGraph): boolean {
  const { source, type, name } = local;
  const startsAtZero = source?.kind === 'number' && source.value === 0;
  if (!startsAtZero || name === '' || type.isConst || /^(bool|BOOL)$/.test(type.name)) return false;
  const isAssignment = (instruction: Instruction): boolean =>
    instruction.kind === 'assign' &&
    instruction.target.kind === 'local' &&
    instruction.target.local === local;
  return withNested(graph).flatMap(instructionsIn).filter(isAssignment).length <= 1;
}

/** The graph and those nested in it, innermost first. */
export function withNested(graph: FlowGraph): FlowGraph[] {
  return [...graph.nested.flatMap(withNested), graph];
}

/** The last name in the callee: `Draw` in `pass->Draw()`, and the variable's name for a pointer or lambda. */
export function calleeNameOf({ callee }: Call): string {
  let named = withoutCasts(callee);
  if (named.kind === 'unary') named = named.operand;
  if (named.kind === 'local') return named.local.name;
  if (named.kind === 'name') return typeMadeBy(named)?.name ?? named.name;
  return named.kind === 'member' ? named.name : '';
}

/** `T` in `make_unique<T>`. */
export function typeMadeBy({ name, typeArguments }: ExpressionOf<'name'>): TypeRef | undefined {
  return name === 'make_unique' || name === 'make_shared' ? typeArguments?.[0] : undefined;
}

/** The lambda or macro body that a call runs, where the syntax shows it. */
export function invokedGraphOf({ callee }: Call): FlowGraph | undefined {
  if (callee.kind === 'lambda') return callee.graph;
  return callee.kind === 'local' ? callee.local.lambda : undefined;
}

/** The lambdas among a call's arguments, also those in a list or in an object that is made for the call. */
export function lambdasHandedBy({ args }: Call): FlowGraph[] {
  const lambdasIn = (expression: Expression): FlowGraph[] => {
    if (expression.kind === 'lambda') return [expression.graph];
    if (expression.kind !== 'local') return operandsOf(expression).flatMap(lambdasIn);
    const { lambda, name, source } = expression.local;
    if (lambda) return [lambda];
    const isMadeHere = name === '' && source?.kind === 'call' && source.constructs !== undefined;
    return isMadeHere ? lambdasHandedBy(source) : [];
  };
  return args.flatMap(lambdasIn);
}

/** Assignments in a lambda to the locals of the functions around it. */
export function capturedWritesOf(lambda: FlowGraph): Assign[] {
  const graphs = withNested(lambda);
  const isCaptured = ({ target }: Assign): boolean =>
    target.kind === 'local' && !graphs.some((graph) => graph.function === target.local.owner);
  return graphs
    .flatMap(instructionsIn)
    .filter((instruction) => instruction.kind === 'assign')
    .filter(isCaptured);
}

/** The expression as a programmer would write it; undefined if part of it cannot be written out. */
export function spell(expression: Expression): string | undefined {
  const text = spellLoosely(expression);
  return text.includes(ELLIPSIS) ? undefined : text;
}

const ELLIPSIS = '…';

function spellLoosely(expression: Expression): string {
  switch (expression.kind) {
    case 'number':
      return String(expression.value);
    case 'this':
      return 'this';
    case 'name':
      return [...expression.qualifier, expression.name].join('::');
    case 'member':
      return `${spellLoosely(expression.object)}${expression.arrow ? '->' : '.'}${expression.name}`;
    case 'index':
      return `${spellLoosely(expression.object)}[${spellLoosely(expression.index)}]`;
    case 'unary':
      return `${expression.operator}${spellLoosely(expression.operand)}`;
    case 'cast':
      return spellLoosely(expression.operand);
    case 'local': {
      const { name, source } = expression.local;
      if (name !== '' || source?.kind !== 'call') return name || ELLIPSIS;
      return `${spellLoosely(source.callee)}(${source.args.map(spellLoosely).join(', ')})`;
    }
    default:
      return ELLIPSIS;
  }
}
