import { publicReport } from '../../library/public-report';
import { plainJson } from '../plain-text';
import type { Format } from './format';
import { github } from './github';
import { gitlab } from './gitlab';
import { junit } from './junit';
import { compact, msbuild } from './lines';
import { pretty } from './pretty';
import { sarif } from './sarif';

const json: Format = (result, { show }) => plainJson(publicReport(result, show));

export const FORMATS = { pretty, compact, msbuild, json, sarif, github, gitlab, junit };

export type FormatName = keyof typeof FORMATS;

/** Fixes cost more analysis, so they are worked out only where they are printed. */
export function holdsFixes(name: FormatName): boolean {
  return name === 'json' || name === 'sarif';
}
