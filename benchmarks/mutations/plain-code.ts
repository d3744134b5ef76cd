/** Just enough reading of C++ to find calls. It shares nothing with the linter, so it has none of its blind spots. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Body extends Span {
  /** Where the function's declaration starts. */
  readonly headStart: number;
}

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|R"(\w*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.\w*|[^'\\\n])'/g;
const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|.)*)/gm;
/** What stands before a function's opening brace: its parameters, then qualifiers or a return type. */
const FUNCTION_HEAD = /\)[\w\s&*:<>-]*$/;
const TYPE_OR_NAMESPACE_HEAD = /\b(?:class|struct|namespace)\b[^)]*$/;
const LAMBDA_HEAD = /(?<![\w\])])\[[^[\]]*\]\s*(?:\([^{};]*?\)[\w\s&*:<>-]*)?\{/g;
/** Such as `m_device->GetList()->`. */
const RECEIVER = String.raw`(?:::)?(?:\w+(?:\([^()]*\)|\[[^\]]*\])*(?:\.|->|::))*`;

export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

export function replaceSpan(text: string, { start, end }: Span, change: (old: string) => string): string {
  return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
}

/** Blanks comments, literals, directives and `#if 0` branches. Every offset stays as it is. */
export function plainCodeOf(text: string): string {
  let code = text.replace(COMMENT_OR_LITERAL, blank);
  const branches: { start: number; isDead: boolean }[] = [];
  for (const { 1: name = '', 2: condition = '', index } of [...code.matchAll(DIRECTIVE)]) {
    const ended = /^(?:el|endif)/.test(name) ? branches.pop() : undefined;
    if (ended?.isDead) code = replaceSpan(code, { start: ended.start, end: index }, blank);
    if (/^(?:el|if)/.test(name)) branches.push({ start: index, isDead: condition.trim() === '0' });
  }
  return code.replace(DIRECTIVE, blank);
}

/** The offset after the bracket that closes the one at `start`. */
function endOfBrackets(code: string, start: number, [open, close]: '()' | '{}'): number {
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    if (code[at] === open) depth++;
    else if (code[at] === close && --depth === 0) return at + 1;
  }
  return code.length;
}

/** A lambda counts as part of the function around it. */
export function functionBodiesOf(code: string): Body[] {
  const bodies: Body[] = [];
  let next = 0;
  for (const { 0: mark, index } of code.matchAll(/[;{}]/g)) {
    if (index < next) continue;
    const head = code.slice(next, index);
    const isBody = mark === '{' && FUNCTION_HEAD.test(head) && !TYPE_OR_NAMESPACE_HEAD.test(head);
    next = isBody ? endOfBrackets(code, index, '{}') : index + 1;
    if (isBody) bodies.push({ headStart: index - head.trimStart().length, start: index, end: next });
  }
  return bodies;
}

/** What a `return` at the offset leaves: the innermost lambda around it, or else the whole body. */
export function scopeOfReturn(code: string, body: Span, offset: number): Span {
  const lambdas = [...code.slice(body.start, offset).matchAll(LAMBDA_HEAD)].map(({ 0: head, index }) => {
    const start = body.start + index + head.length - 1;
    return { start, end: endOfBrackets(code, start, '{}') };
  });
  return lambdas.findLast(({ end }) => offset < end) ?? body;
}

/** The statements in a body that are one call of any of the names, up to the semicolon. */
export function callStatementsIn(code: string, body: Span, names: readonly string[]): Span[] {
  const call = new RegExp(String.raw`(?<![\w.>:])${RECEIVER}(?:${names.join('|')})\s*\(`, 'g');
  return [...code.slice(body.start, body.end).matchAll(call)].flatMap(({ 0: head, index }) => {
    const start = body.start + index;
    const close = endOfBrackets(code, start + head.length - 1, '()');
    const end = code.indexOf(';', close) + 1;
    const startsStatement = /(?:[;{}):]|\belse)$/.test(code.slice(body.start, start).trimEnd());
    return startsStatement && code.slice(close, end).trim() === ';' ? [{ start, end }] : [];
  });
}
