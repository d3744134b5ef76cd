import { type Configuration, isLiveIn } from '../../../rules/model/configuration';
import { groupBy } from '../../../rules/support/collections';
import type { Variant } from './model';

/** PIX has no 32-bit runtime, so what these platforms say about its switches means nothing. */
const PLATFORM_WITHOUT_PIX = /^(win32|x86|arm)$/i;
const PIX_SWITCHES = new Set(['USE_PIX', 'USE_PIX_RETAIL', '_DEBUG', 'DBG', 'PROFILE', 'PROFILE_BUILD']);

/**
 * One configuration for each name. A symbol on which its variants disagree is unknown. A symbol is undefined only if
 * another configuration defines it: that shows it to be the build's to set, while code may define any other.
 */
export function mergeVariants(
  variants: readonly Variant[],
  isShipping: (name: string) => boolean,
): Configuration[] {
  const symbols = new Set(variants.flatMap(({ defines }) => [...defines.keys()]));
  const groups = groupBy(variants, ({ name }) => name.toLowerCase());
  return [...groups.values()].map((group) => {
    const { name } = group[0] as Variant;
    const isComplete = group.every((variant) => variant.isComplete);
    const withPix = group.filter(({ platform }) => !PLATFORM_WITHOUT_PIX.test(platform));
    const decidingPix = withPix.length > 0 ? withPix : group;

    const defines = new Map<string, string>();
    const undefines = new Set<string>();
    for (const symbol of symbols) {
      const deciding = PIX_SWITCHES.has(symbol) ? decidingPix : group;
      const [value, ...otherValues] = new Set(deciding.map((variant) => variant.defines.get(symbol)));
      if (otherValues.length > 0) continue;
      if (value !== undefined) defines.set(symbol, value);
      else if (isComplete) undefines.add(symbol);
    }

    const merged = { name, shipping: isShipping(name), declared: true, defines, undefines };
    const agreesOnMarkers = decidingPix.every((variant) =>
      hasSameLiveMarkers(merged, { ...merged, defines: variant.defines }),
    );
    return { ...merged, declared: isComplete && agreesOnMarkers };
  });
}

function hasSameLiveMarkers(left: Configuration, right: Configuration): boolean {
  const builds = ['ordinary', 'retail'] as const;
  return builds.every((build) => isLiveIn(build, left) === isLiveIn(build, right));
}
