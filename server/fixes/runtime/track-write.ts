import type { TypeRef } from '../../../rules/model/code';
import { calleeNameOf } from '../../syntax/graph-queries';
import { type FunctionCode, variablesIn } from '../function-code';
import { type Problem, type Proposal, propose, safeIf } from '../proposal';
import {
  isJump,
  outwardFrom,
  siblingsAfter,
  statementsIn,
  takeWhile,
  wordsIn,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { isShared, isTrackerOf, type Mapping, mappingsFor } from './mappings';
import { pointersTo } from './variables';

const TRACKER = 'ID3D12ManualWriteTrackingResource';
const TITLE = 'Report the write with TrackWrite';
const MOST_MAPPINGS = 6;

/** A null range reports the whole subresource, which is always enough. */
export function addTrackWrite({ code, finding }: Problem): Proposal[] {
  const write = code.statementAround(finding.site);
  if (write?.kind !== 'simple' || isJump(write) || code.isC) return [];
  const last = endOfWriting(code, write);
  const mappings = mappingsFor(code, write).filter(({ holder = '' }) => code.canName(holder, last.end));

  return mappings.slice(0, MOST_MAPPINGS).flatMap((mapping) => {
    const spell = (text: string): string | undefined => spellAt(code, last.end, mapping, text);
    const subresource = /^\d+$/.test(mapping.subresource) ? mapping.subresource : spell(mapping.subresource);
    if (subresource === undefined) return [];

    const [within, offset] =
      mapping.holder === undefined ? [code, last.end] : [mapping.code, mapping.code.body.start];
    const own = pointersTo(within, new RegExp(`^${TRACKER}$`), offset).find(({ name }) =>
      isTrackerOf(name, mapping),
    );
    if (own) {
      const tracker = (mapping.holder ?? '') + own.name;
      const lines = code.layout.block(`if (${tracker})`, [trackWrite(tracker, subresource)]);
      // Another object's tracker may be private.
      const isSafe = mappings.length === 1 && mapping.holder === undefined;
      return propose(code, TITLE, safeIf(isSafe), code.edit.insertAfter(last, lines));
    }

    const resource = spell(mapping.resource);
    if (resource === undefined) return [];
    const type = pointersTo(within, /^ID3D12Resource/, offset).find(
      ({ name }) => name === mapping.resource,
    )?.type;
    const lines = queryAndTrack(code, { resource, subresource }, type);
    const crossesLabel = siblingsAfter(last).some(({ kind }) => kind === 'label');
    return propose(
      code,
      TITLE,
      'unsafe',
      code.edit.insertAfter(last, crossesLabel ? code.layout.block(undefined, lines) : lines),
    );
  });
}

/** Text of the function that maps, as the function that writes must spell it. Undefined if it cannot. */
function spellAt(code: FunctionCode, offset: number, mapping: Mapping, text: string): string | undefined {
  const { holder } = mapping;
  if (holder === undefined && mapping.code === code) return code.canName(text, offset) ? text : undefined;
  if (!isShared(mapping.code, text)) return undefined;
  if (holder === undefined) return isShared(code, text) ? text : undefined;
  return /^\w+$/.test(text) ? holder + text : undefined;
}

function trackWrite(tracker: string, subresource: string): string {
  return `${tracker}->TrackWrite(${subresource}, nullptr);`;
}

/** One call serves a whole loop of writes, and the writes through the same pointer that follow. */
function endOfWriting(code: FunctionCode, write: Statement): Statement {
  const isUninterrupted = (statement: Statement): boolean =>
    !statementsIn(statement).some(isJump) &&
    !/Execute|Submit|Flush|Map\b|TrackWrite/.test(wordsIn(statement.tokens).join());
  const loops = outwardFrom(write)
    .filter(({ kind }) => kind === 'loop')
    .filter(isUninterrupted);
  const isInOneFunction = outwardFrom(write)
    .slice(1)
    .every(({ kind }) => kind !== 'simple');
  const anchor = (isInOneFunction ? loops.at(-1) : undefined) ?? write;

  const [pointer] = variablesIn(code.layout.slice(write)).filter(
    (name) => !code.callsIn(write).some((call) => calleeNameOf(call) === name),
  );
  const continues = (next: Statement): boolean =>
    isUninterrupted(next) && wordsIn(next.tokens).includes(pointer ?? '');
  return takeWhile(siblingsAfter(anchor), continues).at(-1) ?? anchor;
}

/** The query fails when no capture tool is attached, and then there is nothing to report. */
function queryAndTrack(
  code: FunctionCode,
  { resource, subresource }: Pick<Mapping, 'resource' | 'subresource'>,
  type: TypeRef | undefined,
): string[] {
  const name = code.freshName('tracker');
  const track = trackWrite(name, subresource);
  if (type?.name === 'ComPtr' && type.pointers === 0) {
    return [
      `${qualifiedName(type)}<${TRACKER}> ${name};`,
      ...code.layout.block(`if (SUCCEEDED(${resource}.As(&${name})))`, [track]),
    ];
  }
  const query = `if (SUCCEEDED(${resource}->QueryInterface(IID_PPV_ARGS(&${name}))))`;
  return [`${TRACKER}* ${name} = nullptr;`, ...code.layout.block(query, [track, `${name}->Release();`])];
}

function qualifiedName({ qualifier, name }: TypeRef): string {
  return [...qualifier, name].join('::');
}
