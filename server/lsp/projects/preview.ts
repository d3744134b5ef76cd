/** Puts the open files first: some of their findings are certain long before a large project is analysed. */
import { isDefined } from '../../../rules/support/collections';
import type { Report } from '../../findings/diagnostic';
import { diagnosticOf, inStableOrder } from '../../findings/diagnostics';
import { isLikelyWrapper } from '../../flow/work-order';
import type { Analysis } from '../../project/analysis';
import type { Project } from '../../project/project';

/** A project that is done sooner needs no preview. */
const MILLISECONDS_BEFORE_PREVIEW = 1000;

/**
 * Analyses the files' functions and all that may be wrappers, and goes on with the rest for a moment. Returns whether
 * work is left after that.
 */
export function* stepsBeforePreview(
  analysis: Analysis,
  paths: readonly string[],
  startedAt: number,
): Generator<unknown, boolean> {
  for (const path of paths) {
    analysis.prioritize(path);
    for (const symbol of analysis.steps()) {
      yield;
      if (symbol.file !== path && !isLikelyWrapper(symbol)) break;
    }
  }
  const rest = analysis.steps();
  while (!rest.next().done) {
    if (performance.now() - startedAt > MILLISECONDS_BEFORE_PREVIEW) return true;
    yield;
  }
  return false;
}

/** The mistakes whose Begin and End stand in one function. Any other may turn on a partner that is yet to be found. */
export function previewOf({ analysis, settings }: Project, paths: readonly string[]): Report {
  const diagnostics = analysis.pairing
    .findings()
    .filter(
      ({ site, counterpart }) =>
        paths.includes(site.function.file) && counterpart?.site.function === site.function,
    )
    .map((finding) => diagnosticOf(finding, analysis.program, settings.levelOf));
  return {
    diagnostics: inStableOrder(diagnostics.filter(isDefined)),
    summary: { files: paths.length, markerSites: 0, functionsAnalyzed: 0, functionsIncomplete: 0 },
  };
}
