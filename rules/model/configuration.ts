import type { MarkerBuild } from '../catalogue/schema';
import { type Condition, mayHold } from '../symbolic/condition';

/** One way in which the project is compiled. */
export interface Configuration {
  readonly name: string;
  readonly shipping: boolean;
  /** False where the marker switches are not known: for the two stand-ins, or where build files leave them in doubt. */
  readonly declared: boolean;
  readonly defines: ReadonlyMap<string, string>;
  /** Symbols known not to be set. One that is in neither collection may go either way. */
  readonly undefines: ReadonlySet<string>;
}

export const SYMBOLS_THAT_IMPLY_PIX = ['USE_PIX', '_DEBUG', 'PROFILE', 'PROFILE_BUILD'];

/** The symbol that turns ordinary markers on, if any does. `USE_PIX=0` still does; `DBG=0` does not. */
export function symbolEnablingPix({ defines }: Configuration): string | undefined {
  if (defines.has('_PREFAST_')) return defines.has('USE_PIX') ? 'USE_PIX' : undefined;
  const given = SYMBOLS_THAT_IMPLY_PIX.find((symbol) => defines.has(symbol));
  return given ?? ((defines.get('DBG') ?? '0') === '0' ? undefined : 'DBG');
}

export function isLiveIn(build: MarkerBuild, configuration: Configuration): boolean {
  if (build === 'always' || symbolEnablingPix(configuration) !== undefined) return true;
  return build === 'retail' && configuration.defines.has('USE_PIX_RETAIL');
}

/** Whether `#if symbol` holds; undefined where the configuration does not say. */
export function symbolValueIn(symbol: string, configuration: Configuration): boolean | undefined {
  if (symbol === 'USE_PIX' && symbolEnablingPix(configuration) !== undefined) return true;
  const value = configuration.defines.get(symbol);
  if (value !== undefined) return value !== '0';
  return configuration.undefines.has(symbol) ? false : undefined;
}

export const DEFAULT_CONFIGURATIONS: readonly Configuration[] = [
  {
    name: 'development',
    shipping: false,
    declared: false,
    defines: new Map([['USE_PIX', '1']]),
    undefines: new Set(),
  },
  {
    name: 'retail',
    shipping: true,
    declared: false,
    defines: new Map([['USE_PIX_RETAIL', '1']]),
    undefines: new Set(['USE_PIX']),
  },
];

export function mayHoldIn(condition: Condition, configuration: Configuration): boolean {
  return mayHold(condition, (atom) =>
    atom.kind === 'symbol' ? symbolValueIn(atom.name, configuration) : undefined,
  );
}
