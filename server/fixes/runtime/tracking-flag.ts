import { calleeNameOf } from '../../syntax/graph-queries';
import type { FunctionCode } from '../function-code';
import { type Problem, type Proposal, propose } from '../proposal';
import { applyChanges, replacement } from '../text/changes';
import { isUnbraced } from '../text/rewriter';
import { siblingsAfter, wordsIn } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { receiverOf } from '../text/written-call';
import { pointersTo } from './variables';

const FLAG = 'D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING';

/** Always unsafe: without a capture tool the resource then has no tracker, which later code may take for granted. */
export function guardTrackingFlag({ code, finding }: Problem): Proposal[] {
  const statement = code.statementAround(finding.site);
  const flag = statement?.tokens.find(({ text }) => text === FLAG);
  const device = statement && deviceAt(code, statement);
  if (!statement || !flag || device === undefined || code.isC || !canFollowCheck(statement)) return [];

  const options = code.freshName('options17');
  const check = [
    `D3D12_FEATURE_DATA_D3D12_OPTIONS17 ${options} = {};`,
    `${device}->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &${options}, sizeof(${options}));`,
  ];
  const choice = `${options}.ManualWriteTrackingResourceSupported ? ${FLAG} : D3D12_HEAP_FLAG_NONE`;
  const index = statement.tokens.indexOf(flag);
  const [before, after] = [statement.tokens[index - 1]?.text ?? '', statement.tokens[index + 1]?.text ?? ''];
  const standsAlone = /^(\|?=|[(,{]|return)$/.test(before) && /^[;,)}]$/.test(after);
  const guarded = standsAlone ? choice : `(${choice})`;

  const { start } = statement;
  const rewritten = applyChanges(code.layout.slice(statement), [
    { start: flag.start - start, end: flag.end - start, newText: guarded },
  ]);
  const changes = code.edit.hasOwnLine(statement)
    ? [...code.edit.insertBefore(statement, check), replacement(flag, guarded)]
    : code.edit.replace(statement, [...check, rewritten]);
  return propose(code, 'Pass the flag only where it is supported', 'unsafe', changes);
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
    .callsIn({ start: statement.start, end: code.body.end })
    .filter((call) => /^Create(CommittedResource|Heap)\d?$/.test(calleeNameOf(call)))
    .map(({ site }) => code.writtenCallAt(site))
    .map((call) => call && receiverOf(call))
    .flatMap((receiver) =>
      receiver?.isPointer && code.canName(receiver.text, statement.start) ? [receiver.text] : [],
    );
  return creators[0] ?? pointersTo(code, /^ID3D12Device\d*$/, statement.start)[0]?.name;
}
