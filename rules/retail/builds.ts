/** Whether the right markers are compiled into the shipping configurations. */
import type { ModeCall } from '../mode/family';
import {
  type Configuration,
  mayHoldIn,
  symbolEnablingPix,
  SYMBOLS_THAT_IMPLY_PIX,
} from '../model/configuration';
import type { Finding } from '../model/finding';
import { apiSiteOf, type Operation } from '../model/operation';
import type { MacroFact, ProjectView } from '../model/project-view';
import { uniqueBy } from '../support/collections';
import { callsOf, reaching } from './marker-calls';

const RETAIL_SYMBOL = 'USE_PIX_RETAIL';

const MOST_SAMPLED_FILES = 4;

function listed(configurations: readonly Configuration[]): string {
  return [...new Set(configurations.map(({ name }) => name))].join(', ');
}

function shippingOf(project: ProjectView, { site, when }: Operation): Configuration[] {
  return project
    .configurationsCompiling(site)
    .filter((configuration) => configuration.shipping && mayHoldIn(when, configuration));
}

export function disabledRetailMarkers(project: ProjectView, markers: readonly Operation[]): Finding[] {
  for (const call of callsOf('retail', markers, project)) {
    const definitions = [RETAIL_SYMBOL, ...SYMBOLS_THAT_IMPLY_PIX].flatMap((name) =>
      project.definitionsOf(name),
    );
    const dead = shippingOf(project, call).filter(
      (configuration) =>
        configuration.declared &&
        symbolEnablingPix(configuration) === undefined &&
        !configuration.defines.has(RETAIL_SYMBOL) &&
        definitions.every((definition) => definition.holdsIn(configuration) === false),
    );
    if (dead.length === 0) continue;
    const message = `retail markers are compiled out of ${listed(dead)}, which defines neither USE_PIX_RETAIL nor USE_PIX`;
    const configurations = dead.map(({ name }) => name);
    return [
      {
        rule: 'retail-markers-disabled',
        message,
        site: call.site,
        notes: [],
        operation: call,
        configurations,
        witness: reaching(call),
      },
    ];
  }
  return [];
}

export function developmentMarkersInRetail(
  project: ProjectView,
  markers: readonly Operation[],
  selections: readonly ModeCall[],
): Finding[] {
  const retailDefinitions = project.definitionsOf(RETAIL_SYMBOL);
  const ordinary = uniqueBy(
    callsOf('ordinary', markers, project),
    ({ site, when }) => `${site.function.file} ${when.hash}`,
  );
  const asksForRetail = (configuration: Configuration): boolean =>
    (configuration.declared && configuration.defines.has(RETAIL_SYMBOL)) ||
    retailDefinitions.some((definition) => definition.holdsIn(configuration) === true);
  const selectionIn = (configuration: Configuration): ModeCall | undefined =>
    selections.find(({ step }) => mayHoldIn(step.when, configuration));

  // With no sign of retail markers in the source, a few files show whether the build files ask for them.
  const hasSigns =
    retailDefinitions.length + selections.length > 0 || markers.some(({ api }) => api?.build === 'retail');
  for (const call of hasSigns ? ordinary : ordinary.slice(0, MOST_SAMPLED_FILES)) {
    const overrideIn = (configuration: Configuration): MacroFact | undefined =>
      SYMBOLS_THAT_IMPLY_PIX.flatMap((name) => project.definitionsOf(name, call.site.function.file)).find(
        (definition) => definition.holdsIn(configuration) === true,
      );
    const affected = shippingOf(project, call).filter((configuration) => {
      const isForwarded = configuration.declared && selectionIn(configuration) !== undefined;
      if (!isForwarded && !asksForRetail(configuration)) return false;
      return (
        overrideIn(configuration) !== undefined ||
        (configuration.declared && symbolEnablingPix(configuration) !== undefined)
      );
    });
    const [first] = affected;
    if (!first) continue;

    const override = overrideIn(first);
    const selection = selectionIn(first)?.step;
    const symbol = override?.name ?? symbolEnablingPix(first) ?? 'USE_PIX';
    const effect = asksForRetail(first)
      ? `${symbol} overrides USE_PIX_RETAIL`
      : `${symbol} keeps them live and DRIVER_RETAIL forwards them`;
    return [
      {
        rule: 'development-markers-in-retail',
        message: `ordinary markers ship in ${listed(affected)}: ${effect}`,
        site: selection ? apiSiteOf(selection) : call.site,
        location: override?.location,
        notes: override || selection ? [{ site: call.site, message: 'the first ordinary marker' }] : [],
        operation: call,
        configurations: affected.map(({ name }) => name),
        witness: reaching(call),
      },
    ];
  }
  return [];
}
