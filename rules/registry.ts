export type Severity = 'error' | 'warning' | 'info';
export type Level = Severity | 'off';

export interface RuleDescription {
  readonly level: Level;
  readonly summary: string;
}

function rule(level: Level, summary: string): RuleDescription {
  return { level, summary };
}

export const RULES = {
  'unclosed-event': rule('error', 'An event is left open on some path'),
  'unmatched-end': rule('error', 'An End finds no open event on some path'),
  'context-mismatch': rule('error', 'An End is on another context than its Begin'),
  'overlapping-events': rule('warning', "A manual pair crosses a scope object's lifetime"),
  'marker-after-close': rule('error', 'A marker is recorded on a closed command list'),
  'empty-scope': rule('warning', 'A scope object ends its event at once'),
  'guard-mismatch': rule('warning', 'A Begin wrapper and its End wrapper emit under different conditions'),
  'event-open-at-close': rule('off', 'An event is open when its command list is closed'),
  'exception-unsafe-event': rule('off', 'An exception can skip an End'),
  'retail-mismatch': rule('error', 'A pair mixes retail and ordinary markers'),
  'retail-markers-disabled': rule('warning', 'Retail markers are compiled out of a shipping configuration'),
  'development-markers-in-retail': rule('warning', 'Ordinary markers are live in a shipping build'),
  'retail-not-forwarded': rule('warning', 'A retail marker goes to a context that never reaches the driver'),
  'mode-set-after-creation': rule('warning', 'The annotation mode is selected after objects were created'),
  'mode-race': rule('error', 'The annotation mode is set while another thread creates a device child'),
  'invalid-annotation-mode': rule('error', 'The annotation mode is not one of the two enumerators'),
  'untracked-write': rule('error', 'A write to a manually tracked resource is submitted without TrackWrite'),
  'track-write-range': rule('error', 'TrackWrite does not cover what was written'),
  'write-tracking-unchecked': rule('error', 'The manual tracking flag is passed without its feature check'),
  'query-resolve-mismatch': rule('error', 'A query heap is resolved on the wrong timeline'),
  'query-resolve-unsynchronized': rule('error', 'A CPU resolve does not wait for the GPU'),
  'query-type-mismatch': rule('error', 'A query type does not fit its heap or call'),
  'query-out-of-range': rule('error', 'A query index or destination is out of range'),
  'unclosed-query': rule('error', 'A query is still open when its command list is closed'),
  'd3d-call-in-callback': rule('error', 'A message callback calls Direct3D'),
  'callback-context-lifetime': rule('error', "A message callback's context dies while it is registered"),
  'callback-cookie': rule('warning', 'A callback cookie is null, unfilled or already used'),
  'callback-data-race': rule('off', 'A message callback changes shared state without a lock'),
  'format-mismatch': rule('error', 'A PIX format disagrees with its arguments'),
  'marker-text-truncated': rule('warning', 'A GPU marker text does not fit its record'),
  'raw-marker-size': rule('warning', 'A raw marker gives the wrong size for its text'),
  'raw-marker-call': rule('info', 'A raw BeginEvent or SetMarker is called on a list or queue'),
  'analysis-incomplete': rule('info', 'A function with markers could not be fully analysed'),
  'unused-suppression': rule('warning', 'A suppression hides nothing, or names no rule'),
} as const;

export type RuleId = keyof typeof RULES;

export const RULE_IDS = Object.keys(RULES) as RuleId[];

export function isRuleId(name: string): name is RuleId {
  return Object.hasOwn(RULES, name);
}
