import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { readDirective } from '../index/directives';
import { type Token, tokenize } from '../index/lexer';
import { bracketStep } from '../index/token-lists';
import {
  assumeCondition,
  readCondition,
  simplifyCondition,
  type SymbolLookup,
  truthOfCondition,
} from './directive-conditions';
import { type Expression, numberExpression } from './graph';

/** The condition of an `if` that stands for an `#if`; its index follows. */
export const DIRECTIVE_TEST = '__directive_';

interface Arm {
  readonly directive: Token;
  readonly condition: Expression;
  readonly pieces: Piece[];
}

type Piece = Token | Arm[];

export interface Symbols {
  readonly lookup: SymbolLookup;
  readonly settledValueOf: (symbol: string) => boolean | undefined;
}

export interface ChosenArms {
  readonly tokens: Token[];
  readonly tests: Expression[];
}

/**
 * Takes the directives out of a function body. An `#if` around whole statements becomes an `if`, so that all arms
 * are analysed. Of one that splits a statement a single arm is kept, and its symbols keep those values throughout.
 */
export function chooseArms(tokens: readonly Token[], { lookup, settledValueOf }: Symbols): ChosenArms {
  const chooser = new ArmChooser(settledValueOf);
  const chosen: Token[] = [];
  chooser.emit(groupArms(tokens, lookup), chosen, undefined);
  return { tokens: chosen, tests: chooser.tests.map((test) => chooser.simplify(test)) };
}

function groupArms(tokens: readonly Token[], lookup: SymbolLookup): Piece[] {
  const top: Piece[] = [];
  const open: Arm[][] = [];
  /** The body began inside an arm whose alternatives, with other function heads, are being passed. */
  let skippedDepth = 0;
  for (const token of tokens) {
    const pieces = open.at(-1)?.at(-1)?.pieces ?? top;
    if (token.kind !== 'directive') {
      if (skippedDepth === 0) pieces.push(token);
      continue;
    }
    const { name, argument } = readDirective(token.text);
    const arm = (): Arm => ({
      directive: token,
      condition: name === 'else' ? numberExpression(1) : readCondition(argument, lookup),
      pieces: [],
    });
    if (skippedDepth > 0) {
      skippedDepth += Number(name === 'if') - Number(name === 'endif');
    } else if (name === 'if') {
      const group = [arm()];
      pieces.push(group);
      if (open.push(group) > BUDGETS.syntaxDepth) throw new BudgetExceeded('syntaxDepth');
    } else if (name === 'elif' || name === 'else') {
      if (open.length === 0) skippedDepth = 1;
      // Each arm becomes the `else` of the one before.
      const armCount = open.at(-1)?.push(arm()) ?? 0;
      if (armCount > BUDGETS.syntaxDepth) throw new BudgetExceeded('syntaxDepth');
    } else if (name === 'endif') {
      open.pop();
    }
  }
  return top;
}

class ArmChooser {
  readonly tests: Expression[] = [];
  private readonly assumed = new Map<string, boolean>();

  constructor(private readonly settledValueOf: Symbols['settledValueOf']) {}

  simplify(condition: Expression): Expression {
    return simplifyCondition(condition, (symbol) => this.assumed.get(symbol));
  }

  emit(pieces: readonly Piece[], output: Token[], following: Token | undefined): void {
    pieces.forEach((piece, index) => {
      if (Array.isArray(piece)) this.emitGroup(piece, output, firstTokenOf(pieces, index + 1) ?? following);
      else output.push(piece);
    });
  }

  private emitGroup(group: readonly Arm[], output: Token[], following: Token | undefined): void {
    const truthOf = (arm: Arm): boolean | undefined => truthOfCondition(this.simplify(arm.condition));
    const possible = group.filter((arm) => truthOf(arm) !== false);
    const certain = possible.findIndex((arm) => truthOf(arm) === true);
    const arms = certain < 0 ? possible : possible.slice(0, certain + 1);
    const standsAlone =
      STATEMENT_ENDS.has(output.at(-1)?.text ?? '') && !CONTINUATIONS.has(following?.text ?? '');

    if (certain === 0 || !standsAlone || !arms.every((arm) => holdsWholeStatements(flatten(arm.pieces)))) {
      const chosen = arms.find((arm) =>
        assumeCondition(simplifyCondition(arm.condition, this.settledValueOf), this.assumed),
      );
      if (chosen) this.emit(chosen.pieces, output, following);
      return;
    }
    const write = (text: string, { start, end }: Token): void => {
      output.push(...tokenize(text).map((token) => ({ ...token, start, end })));
    };
    for (const arm of arms) {
      write(`if (${DIRECTIVE_TEST}${this.tests.push(arm.condition) - 1}) {`, arm.directive);
      this.emit(arm.pieces, output, undefined);
      write('; } else {', arm.directive);
    }
    for (const arm of arms) write('}', arm.directive);
  }
}

const STATEMENT_ENDS = new Set([';', '{', '}', ':']);
const CONTINUATIONS = new Set(['else', 'catch', ',', ')', '__except', '__finally']);

function firstTokenOf(pieces: readonly Piece[], from: number): Token | undefined {
  for (let index = from; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const first = Array.isArray(piece) ? firstTokenOf(piece[0]?.pieces ?? [], 0) : piece;
    if (first) return first;
  }
  return undefined;
}

function flatten(pieces: readonly Piece[]): Token[] {
  return pieces.flatMap((piece) => (Array.isArray(piece) ? flatten(piece[0]?.pieces ?? []) : [piece]));
}

function holdsWholeStatements(tokens: readonly Token[]): boolean {
  const last = tokens.at(-1)?.text;
  if (last === undefined) return true;
  if ((last !== ';' && last !== '}') || CONTINUATIONS.has(tokens[0]?.text ?? '')) return false;
  let depth = 0;
  for (const token of tokens) {
    depth += bracketStep(token);
    if (depth < 0 || (depth === 0 && (token.text === 'case' || token.text === 'default'))) return false;
  }
  return depth === 0;
}
