import type { MarkerBuild } from '../../../rules/catalogue/schema';

export type Defines = ReadonlyMap<string, string>;

/** Whether `USE_PIX` is defined once `pix3.h` has been read. Its value plays no part. */
export function usesPix(defines: Defines): boolean {
  if (defines.has('USE_PIX')) return true;
  if (defines.has('_PREFAST_')) return false;
  const isDebugDriver = defines.has('DBG') && defines.get('DBG') !== '0';
  return isDebugDriver || ['_DEBUG', 'PROFILE', 'PROFILE_BUILD'].some((symbol) => defines.has(symbol));
}

export function isCompiledIn(build: MarkerBuild, defines: Defines): boolean {
  switch (build) {
    case 'always':
      return true;
    case 'ordinary':
      return usesPix(defines);
    case 'retail':
      return usesPix(defines) || defines.has('USE_PIX_RETAIL');
  }
}
