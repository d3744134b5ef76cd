import { readDirective } from '../../index/directives';
import { Lexer } from '../../index/lexer';
import { UnfinishedStatements } from './unfinished-statements';

/** Counts of what a text opens and does not close, or the reverse. Each can change the meaning of all that follows. */
export interface LooseEnds {
  readonly comments: number;
  readonly conditionals: number;
  readonly braces: number;
  readonly parentheses: number;
  readonly statements: number;
}

const DESCRIPTIONS: Record<keyof LooseEnds, string> = {
  comments: 'a comment is not closed',
  conditionals: 'an #if or #endif has no partner',
  braces: 'its braces do not balance',
  parentheses: 'its parentheses do not balance',
  statements: 'a statement is not finished',
};

/** Says what is looser in `after` than it was in `before`. Macros can leave even finished code unbalanced. */
export function newLooseEnd(before: LooseEnds, after: LooseEnds): string | undefined {
  const kinds = Object.keys(DESCRIPTIONS) as (keyof LooseEnds)[];
  const worse = kinds.find((kind) => after[kind] > before[kind]);
  return worse && DESCRIPTIONS[worse];
}

interface Depth {
  braces: number;
  parentheses: number;
}

interface Conditional {
  readonly atStart: Depth;
  afterFirstArm?: Depth;
  isArmDisabled: boolean;
}

export function looseEndsOf(text: string): LooseEnds {
  const counter = new BracketCounter();
  const statements = new UnfinishedStatements(text);
  const lexer = new Lexer(text);
  let endOfCode = 0;
  while (lexer.next() !== 'end') {
    if (lexer.kind === 'punctuation') counter.punctuation(lexer.firstCharacter);
    else if (lexer.kind === 'directive') counter.directive(lexer.token.text);
    statements.see(lexer);
    endOfCode = lexer.end;
  }
  const afterLastComment = text.slice(endOfCode).replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  return {
    ...counter.result(),
    statements: statements.count,
    comments: Number(afterLastComment.includes('/*')),
  };
}

/** Only one arm of an `#if` is compiled, so the first counts and the others must agree with it. */
class BracketCounter {
  private depth: Depth = { braces: 0, parentheses: 0 };
  private readonly betweenArms: Depth = { braces: 0, parentheses: 0 };
  private readonly open: Conditional[] = [];
  private strayEndifs = 0;

  punctuation(character: string): void {
    if (character === '{') this.depth.braces++;
    else if (character === '}') this.depth.braces--;
    else if (character === '(') this.depth.parentheses++;
    else if (character === ')') this.depth.parentheses--;
  }

  directive(text: string): void {
    const { name, argument } = readDirective(text);
    const isArmDisabled = /^\s*0\s*(\/[/*]|$)/.test(argument);
    const innermost = this.open.at(-1);
    if (name === 'if') {
      this.open.push({ atStart: { ...this.depth }, isArmDisabled });
    } else if (innermost && (name === 'elif' || name === 'else')) {
      this.endArm(innermost);
      this.depth = { ...innermost.atStart };
      innermost.isArmDisabled = isArmDisabled;
    } else if (innermost && name === 'endif') {
      this.endArm(innermost);
      this.depth = innermost.afterFirstArm ?? innermost.atStart;
      this.open.pop();
    } else if (name === 'endif') {
      this.strayEndifs++;
    }
  }

  result(): Omit<LooseEnds, 'comments' | 'statements'> {
    return {
      conditionals: this.open.length + this.strayEndifs,
      braces: Math.abs(this.depth.braces) + this.betweenArms.braces,
      parentheses: Math.abs(this.depth.parentheses) + this.betweenArms.parentheses,
    };
  }

  private endArm(conditional: Conditional): void {
    if (conditional.isArmDisabled) return;
    const first = (conditional.afterFirstArm ??= { ...this.depth });
    this.betweenArms.braces += Math.abs(this.depth.braces - first.braces);
    this.betweenArms.parentheses += Math.abs(this.depth.parentheses - first.parentheses);
  }
}
