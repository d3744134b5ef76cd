import { isRuleId } from '../../rules/registry';
import { SETTINGS_SECTION } from './protocol';
import { DEFAULT_EDITOR_SETTINGS, type EditorSettings } from './settings';

type Key = keyof EditorSettings;

interface Expectation {
  readonly description: string;
  readonly holds: (value: unknown) => boolean;
}

const LEVELS: readonly unknown[] = ['error', 'warning', 'info', 'off'];
const LONGEST_DELAY = 60_000;
const SWITCH: Expectation = { description: 'true or false', holds: (value) => typeof value === 'boolean' };

const EXPECTATIONS: Record<Key, Expectation> = {
  configuration: { description: 'a name', holds: (value) => typeof value === 'string' },
  scope: {
    description: '"workspace" or "openFiles"',
    holds: (value) => value === 'workspace' || value === 'openFiles',
  },
  rules: {
    description: 'an object that gives "error", "warning", "info" or "off" for known rule ids',
    holds: (value) =>
      isObject(value) &&
      Object.entries(value).every(([rule, level]) => isRuleId(rule) && LEVELS.includes(level)),
  },
  defines: {
    description: 'a list of "NAME" or "NAME=VALUE"',
    holds: (value) =>
      Array.isArray(value) &&
      value.every((item) => typeof item === 'string' && /^[A-Za-z_]\w*(=|$)/.test(item)),
  },
  inlayHints: SWITCH,
  folding: SWITCH,
  delay: {
    description: `a number from 0 to ${LONGEST_DELAY}`,
    holds: (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_DELAY,
  },
};

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Editors send either the section itself or an object that holds it. */
export function sectionOf(payload: unknown): Record<string, unknown> {
  const section = isObject(payload) ? (payload[SETTINGS_SECTION] ?? payload) : undefined;
  return isObject(section) ? section : {};
}

/** A wrong value is named in `problems`, and its default applies. */
export function readSettings(section: Record<string, unknown>): {
  settings: EditorSettings;
  problems: string[];
} {
  const given = (Object.keys(EXPECTATIONS) as Key[]).filter((key) => (section[key] ?? null) !== null);
  const isRight = (key: Key): boolean => EXPECTATIONS[key].holds(section[key]);
  return {
    settings: {
      ...DEFAULT_EDITOR_SETTINGS,
      ...Object.fromEntries(given.filter(isRight).map((key) => [key, section[key]])),
    },
    problems: given
      .filter((key) => !isRight(key))
      .map((key) => `${SETTINGS_SECTION}.${key} is ignored: it must be ${EXPECTATIONS[key].description}`),
  };
}
