import { PIX_STACK } from '../../../rules/catalogue/markers';
import type { Site } from '../../../rules/model/code';
import { type Configuration, isLiveIn } from '../../../rules/model/configuration';
import type { Operation } from '../../../rules/model/operation';
import { isOnThread } from '../../../rules/pairing/contexts';
import { ConditionalStack, type Conditions, readDirective } from '../../index/directives';
import { Lexer } from '../../index/lexer';
import { type Program, symbolOf } from '../../names/program';
import type { Project } from '../../project/project';

const DRIVER_RETAIL = 'D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL';

/** The configurations of its file in which a marker call is compiled in, down through all its wrappers. */
export function liveConfigurations(program: Program, { site, through, api }: Operation): Configuration[] {
  const switchedOn = program
    .configurationsOf(site.function.file)
    .filter((configuration) => isLiveIn(api?.build ?? 'always', configuration));
  return [site, ...through].reduce((remaining, step) => {
    const macros = program.syntax.macrosOf(step.function.file);
    const macro = step.macro === undefined ? undefined : macros.symbolOf(step.macro);
    return macros.configurationsAllowing(
      [...conditionsAt(program, step), ...(macro?.conditions ?? [])],
      remaining,
    );
  }, switchedOn);
}

/** Those of the `#if` arms around the function, and around the call within it. */
function conditionsAt({ index }: Program, site: Site): Conditions {
  const { file, extent, conditions } = symbolOf(site.function);
  const lexer = new Lexer(index.file(file).text, extent.start, extent.start + site.start);
  const arms = new ConditionalStack();
  while (lexer.next() !== 'end') {
    if (lexer.kind === 'directive') arms.apply(readDirective(lexer.token.text));
  }
  return [...conditions, ...arms.conditions];
}

/** Whether a live marker reaches the driver, and with it a crash dump. */
export function crashDumpVerdict({ settings, analysis }: Project, marker: Operation): string {
  if (marker.api?.stack !== PIX_STACK) return 'not through the Direct3D 12 runtime';
  if (isOnThread(marker)) return 'no: it is a CPU marker';
  if (settings.forceDriverRetailAnnotations) return 'yes';
  const files = analysis.program.index.filesMentioning(DRIVER_RETAIL);
  return files.some((file) => file.occurrencesOf(DRIVER_RETAIL).length > 0)
    ? 'yes, if its list or queue is created under `DRIVER_RETAIL`'
    : 'no: nothing in the project selects `DRIVER_RETAIL`';
}
