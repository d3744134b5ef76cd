import type { TypeRef } from '../../../rules/model/code';
import { uniqueBy } from '../../../rules/support/collections';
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
import { receiverOf } from '../text/written-call';
import { pointersTo, type Variable } from './variables';

const TRACKER = 'ID3D12ManualWriteTrackingResource';
const TITLE = 'Report the write with TrackWrite';
const MOST_CANDIDATES = 6;

interface Mapping {
  readonly resource: string;
  readonly subresource: string;
}

/** A null range reports the whole subresource, which is always enough. Re-analysis picks the tracker that fits. */
export function addTrackWrite({ code, finding }: Problem): Proposal[] {
  const write = code.statementAround(finding.site);
  if (write?.kind !== 'simple' || isJump(write) || code.isC) return [];
  const last = endOfWriting(code, write);
  const mappings = mappingsIn(code, write);
  const subresources = [...new Set([...mappings.map(({ subresource }) => subresource), '0'])].filter((text) =>
    code.canName(text, last.end),
  );

  const trackers = pointersTo(code, new RegExp(`^${TRACKER}$`), last.end).slice(0, MOST_CANDIDATES);
  const throughTrackers = trackers.flatMap(({ name }) =>
    subresources.flatMap((subresource) => {
      const lines = code.layout.block(`if (${name})`, [`${name}->TrackWrite(${subresource}, nullptr);`]);
      return propose(
        code,
        TITLE,
        safeIf(subresources.length === 1 && trackers.length === 1),
        code.edit.insertAfter(last, lines),
      );
    }),
  );

  const resources = pointersTo(code, /^ID3D12Resource\d*$/, last.end);
  const candidates = [...mappings, ...resources.map(({ name }) => ({ resource: name, subresource: '0' }))];
  const throughResources = uniqueBy(candidates, ({ resource }) => resource)
    .filter(({ resource, subresource }) => code.canName(`${resource} ${subresource}`, last.end))
    .slice(0, MOST_CANDIDATES)
    .flatMap((mapping) => {
      const lines = queryAndTrack(code, mapping, resources);
      const crossesLabel = siblingsAfter(last).some(({ kind }) => kind === 'label');
      return propose(
        code,
        TITLE,
        'unsafe',
        code.edit.insertAfter(last, crossesLabel ? code.layout.block(undefined, lines) : lines),
      );
    });
  return [...throughTrackers, ...throughResources];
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

/** The `Map` calls before the write, the latest first. */
function mappingsIn(code: FunctionCode, write: Statement): Mapping[] {
  const maps = code
    .callsIn({ start: code.body.start, end: write.start })
    .filter((call) => calleeNameOf(call) === 'Map');
  return maps.reverse().flatMap(({ site }) => {
    const call = code.writtenCallAt(site);
    const [resource, subresource] = [call && receiverOf(call), call?.args?.[0]];
    return resource?.isPointer && subresource && call?.args?.length === 3
      ? [{ resource: resource.text, subresource: subresource.text }]
      : [];
  });
}

/** The query fails when no capture tool is attached, and then there is nothing to report. */
function queryAndTrack(
  code: FunctionCode,
  { resource, subresource }: Mapping,
  known: readonly Variable[],
): string[] {
  const name = code.freshName('tracker');
  const track = `${name}->TrackWrite(${subresource}, nullptr);`;
  const type = known.find((variable) => variable.name === resource)?.type;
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
