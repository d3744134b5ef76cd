import type { FamilyFactory } from './model/family';

/** The families that run after pairing, which every project gets. */
export const RUNTIME_FAMILIES: readonly FamilyFactory[] = [];
