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
  const mappings = mappingsFor(code, write);
  const trackers = pointersTo(code, new RegExp(`^${TRACKER}$`), last.end);

  return mappings.slice(0, MOST_MAPPINGS).flatMap((mapping) => {
    const canName = (text: string): boolean =>
      mapping.code === code
        ? code.canName(text, last.end)
        : isShared(mapping.code, text) && isShared(code, text);
    if (!canName(mapping.subresource)) return [];
    const tracker = trackers.find(({ name }) => isTrackerOf(code, name, mapping));
    if (tracker) {
      const lines = code.layout.block(`if (${tracker.name})`, [trackWrite(tracker.name, mapping)]);
      return propose(code, TITLE, safeIf(mappings.length === 1), code.edit.insertAfter(last, lines));
    }
    if (!canName(mapping.resource)) return [];
    const lines = queryAndTrack(code, mapping, last.end);
    const crossesLabel = siblingsAfter(last).some(({ kind }) => kind === 'label');
    return propose(
      code,
      TITLE,
      'unsafe',
      code.edit.insertAfter(last, crossesLabel ? code.layout.block(undefined, lines) : lines),
    );
  });
}

function trackWrite(tracker: string, { subresource }: Mapping): string {
  return `${tracker}->TrackWrite(${subresource}, nullptr);`;
}

/** One call serves a whole loop of writes, and the writes through the same pointer that follow. */
function endOfWriting(code: FunctionCode, write: Statement): Statement {
  const isUninterrupted = (statement: Statement): boolean =>
    !statementsIn(statement).some(isJump) &&
    !/Execute|Submit|Flush|Map/.test(wordsIn(statement.tokens).join());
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
function queryAndTrack(code: FunctionCode, mapping: Mapping, offset: number): string[] {
  const { resource } = mapping;
  const name = code.freshName('tracker');
  const track = trackWrite(name, mapping);
  const type = pointersTo(code, /^ID3D12Resource/, offset).find(
    (variable) => variable.name === resource,
  )?.type;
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
