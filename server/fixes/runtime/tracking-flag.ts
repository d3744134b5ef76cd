import type { Token } from '../../index/lexer';
import { FunctionCode } from '../function-code';
import { type Problem, type Proposal, propose } from '../proposal';
import { type Change, insertion, replacement } from '../text/changes';
import { isUnbraced } from '../text/rewriter';
import { siblingsAfter, wordsIn } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { receiverOf } from '../text/written-call';
import { pointersTo } from './variables';

const FLAG = 'D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING';
const NO_FLAG = 'D3D12_HEAP_FLAG_NONE';

/** Always unsafe: without a capture tool the resource then has no tracker, which later code may take for granted. */
export function guardTrackingFlag({ analysis: { program }, finding }: Problem): Proposal[] {
  // The flag may be written in another function than the creation that it reaches.
  const location = finding.location ?? program.locate(finding.site);
  const file = program.index.file(location.file);
  const offset = file.lines.offsetAt(location);
  const [symbol] = file.functionsAt([offset]);
  const code = symbol && FunctionCode.of(program, symbol);
  const flag = code?.tokens.find(({ start, text }) => start === offset && text === FLAG);
  return code && flag ? guardIn(code, flag) : [];
}

function guardIn(code: FunctionCode, flag: Token): Proposal[] {
  const statement = code.statementOver(flag);
  const device = statement && deviceAt(code, statement);
  if (!statement || device === undefined || code.isC || !canFollowCheck(statement)) return [];

  const options = code.freshName('options17');
  const check = [
    `D3D12_FEATURE_DATA_D3D12_OPTIONS17 ${options} = {};`,
    `${device}->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &${options}, sizeof(${options}));`,
  ];
  const guard = guardedFlag(statement.tokens, flag, `${options}.ManualWriteTrackingResourceSupported`);
  const { start, end } = statement;
  const guarded =
    code.layout.slice({ start, end: guard.start }) +
    guard.newText +
    code.layout.slice({ start: guard.end, end });
  const changes = code.edit.hasOwnLine(statement)
    ? [...code.edit.insertBefore(statement, check), guard]
    : code.edit.replace(statement, [...check, guarded]);
  return propose(code, 'Pass the flag only where it is supported', 'unsafe', changes);
}

/** Adds to the condition of a `?:` that already chooses the flag, or makes one. */
function guardedFlag(tokens: readonly Token[], flag: Token, isSupported: string): Change {
  const index = tokens.indexOf(flag);
  const textAt = (offset: number): string => tokens[index + offset]?.text ?? '';
  const conditionEnd =
    textAt(-1) === '?' && textAt(1) === ':' && textAt(2) === NO_FLAG ? tokens[index - 2]?.end : undefined;
  if (conditionEnd !== undefined && tokens.every(({ text }) => text !== '||')) {
    return insertion(conditionEnd, ` && ${isSupported}`);
  }

  const choice = `${isSupported} ? ${FLAG} : ${NO_FLAG}`;
  const standsAlone = /^(\|?=|[(,{]|return)$/.test(textAt(-1)) && /^[;,)}]$/.test(textAt(1));
  return replacement(flag, standsAlone ? choice : `(${choice})`);
}

/** A constant cannot depend on the check, and a later label must not jump over its variable. */
function canFollowCheck(statement: Statement): boolean {
  return (
    !wordsIn(statement.tokens).includes('constexpr') &&
    (statement.kind === 'simple' || !isUnbraced(statement)) &&
    siblingsAfter(statement).every(({ kind }) => kind !== 'label')
  );
}

/** The device on which the function goes on to create something, or else any that is in scope. */
function deviceAt(code: FunctionCode, statement: Statement): string | undefined {
  const creators = code
    .callsNamed(/^Create(CommittedResource|Heap)\d?$/)
    .filter(({ start }) => start >= statement.start)
    .map(receiverOf)
    .flatMap((receiver) =>
      receiver?.isPointer && code.canName(receiver.text, statement.start) ? [receiver.text] : [],
    );
  return creators[0] ?? pointersTo(code, /^ID3D12Device\d*$/, statement.start)[0]?.name;
}
