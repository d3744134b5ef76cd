/** Reads a class that is defined inside a function only so that its destructor runs at each exit. */
import { readDeclarator } from '../index/declarators';
import { readFunctionHead } from '../index/heads';
import type { Token } from '../index/lexer';
import { closingIndex, findOutsideGroups, splitAtCommas, startOfFinalBlock } from '../index/token-lists';

type Tokens = readonly Token[];

/** A field or a parameter. */
export interface Slot {
  readonly name: string;
  /** Its type and name. */
  readonly declaration: Tokens;
  readonly defaultValue: Tokens | undefined;
}

export interface Constructor {
  readonly parameters: readonly Slot[];
  readonly initializers: ReadonlyMap<string, Tokens>;
  readonly body: Tokens;
}

export interface LocalClass {
  readonly fields: readonly Slot[];
  readonly onlyConstructor: Constructor | undefined;
  readonly destructorBody: Tokens;
}

const ACCESS_LABELS = new Set(['public', 'protected', 'private']);

/** Takes what stands between its braces. Gives nothing for a class with methods, or with several constructors. */
export function readLocalClass(name: string, body: Tokens): LocalClass | undefined {
  const fields: Slot[] = [];
  const constructors: Constructor[] = [];
  let destructorBody: Tokens | undefined;
  for (const member of membersIn(body)) {
    const head = readFunctionHead(member);
    if (member.at(-1)?.text === 'delete') continue;
    if (head?.name === `~${name}`) destructorBody = finalBlockOf(member);
    else if (head?.name === name) constructors.push(constructorOf(member, head.parameterTokens));
    else if (head || splitAtCommas(member).length > 1) return undefined;
    else fields.push(slotOf(member));
  }
  if (!destructorBody?.length || constructors.length > 1) return undefined;
  return { fields, onlyConstructor: constructors[0], destructorBody };
}

/** Each without its semicolon. */
function membersIn(body: Tokens): Tokens[] {
  const members: Tokens[] = [];
  let start = 0;
  for (let index = 0; index < body.length; index++) {
    const { text } = body[index] as Token;
    if (text === '(' || text === '{') index = closingIndex(body, index);
    const endsFunction = text === '{' && !['{', ',', ';'].includes(body[index + 1]?.text ?? '');
    const isLabel = text === ':' && ACCESS_LABELS.has(body[start]?.text ?? '');
    if (!endsFunction && !isLabel && text !== ';') continue;
    if (!isLabel) members.push(body.slice(start, index + Number(endsFunction)));
    start = index + 1;
  }
  return members.filter((member) => member.length > 0);
}

/** With its braces. Empty for a function that is defaulted. */
function finalBlockOf(member: Tokens): Tokens {
  const opening = startOfFinalBlock(member);
  return opening < 0 ? [] : member.slice(opening);
}

function constructorOf(member: Tokens, parameterList: Tokens): Constructor {
  const body = finalBlockOf(member);
  const head = member.slice(0, member.length - body.length);
  const colon = findOutsideGroups(head, ({ text }) => text === ':');
  const initializers = colon < 0 ? [] : splitAtCommas(head.slice(colon + 1));
  return {
    parameters: splitAtCommas(parameterList).map(slotOf),
    initializers: new Map(initializers.map((part) => [part[0]?.text ?? '', part.slice(2, -1)])),
    body,
  };
}

function slotOf(tokens: Tokens): Slot {
  const { name, initializer } = readDeclarator(tokens);
  const end = findOutsideGroups(tokens, ({ text }) => text === '=' || text === '{');
  return { name, declaration: end < 0 ? tokens : tokens.slice(0, end), defaultValue: initializer };
}
