export type { FixedFile } from './draft';
export { type AppliedFix, type Fixed, fixFile, fixFiles, type FixOptions } from './fix-files';
export { fixesFor, fixesForEach } from './fixes-for';
export { hasFixes } from './proposers';
export { suppressionFix } from './suppression';
