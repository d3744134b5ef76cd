import type { ApiFunction } from '../../rules/catalogue/schema';
import { type Configuration, DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';
import { RULES } from '../../rules/registry';
import type { LevelLookup } from '../findings/diagnostics';

/** Everything besides the source text that decides the findings. */
export interface Settings {
  readonly levelOf: LevelLookup;
  /** Never empty. */
  readonly configurationsOf: (file: string) => readonly Configuration[];
  /** The studio's own entries for the catalogue. */
  readonly apis: readonly ApiFunction[];
  /** The game runs with the D3DConfig override that puts every device in `DRIVER_RETAIL`. */
  readonly forceDriverRetailAnnotations: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  levelOf: (rule) => RULES[rule].level,
  configurationsOf: () => DEFAULT_CONFIGURATIONS,
  apis: [],
  forceDriverRetailAnnotations: false,
};
