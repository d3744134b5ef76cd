import type { Configuration } from '../../rules/model/configuration';
import { RULES } from '../../rules/registry';
import { isDefined, remember } from '../../rules/support/collections';
import { apisOf } from '../config/apis';
import type { BuildConfiguration } from '../config/types';
import type { Settings } from '../project/settings';
import { isShippingName } from '../sources/builds/names';
import { readDefines, withDefines } from '../sources/defines';
import { type BuildRequest, loadBuildConfigurations } from './build-files';
import type { ConfigFiles } from './config-files';
import { absolutePath, isFolder, parentOf } from './discovery';
import { UsageError } from './errors';

/** Config files, build files and the command line, brought together. */
export async function settingsOf(configs: ConfigFiles, builds: BuildRequest): Promise<Settings> {
  return {
    levelOf: (rule, file) =>
      configs
        .in(parentOf(file))
        .map((config) => config.levelOf(rule, file))
        .find(isDefined) ?? RULES[rule].level,
    configurationsOf: await configurationLookup(configs, builds),
    apis: configs.all.flatMap(({ config }) => apisOf(config)),
    forceDriverRetailAnnotations:
      configs.all.map(({ config }) => config.forceDriverRetailAnnotations).find(isDefined) ?? false,
  };
}

async function configurationLookup(
  configs: ConfigFiles,
  builds: BuildRequest,
): Promise<Settings['configurationsOf']> {
  const verdicts = configs.all.flatMap(({ config }) => Object.entries(config.shipping ?? {}));
  const isShipping = (name: string): boolean | undefined =>
    verdicts.find(([written]) => written.toLowerCase() === name.toLowerCase())?.[1];
  const namedInConfigs = configs.all.flatMap(({ config, folder }) =>
    (config.projects ?? []).map((path) => absolutePath(path, folder)),
  );
  const isNamedOnCommandLine = builds.named !== undefined && builds.named.length > 0;
  const named = isNamedOnCommandLine ? builds.named : namedInConfigs;
  named.forEach(checkBuildFile);
  const fromBuildFiles = await loadBuildConfigurations({ ...builds, named, isShipping });

  const converted = new Map<readonly BuildConfiguration[], readonly Configuration[]>();
  return (file) => {
    const declared = configs.valueIn(parentOf(file), 'configurations');
    if (!declared?.length || isNamedOnCommandLine) return fromBuildFiles(file);
    return remember(converted, declared, () =>
      withDefines(
        builds.defines ?? [],
        declared.map((entry) => configurationOf(entry, isShipping(entry.name))),
      ),
    );
  };
}

function checkBuildFile(path: string): void {
  if (isFolder(path) || !/\.(vcxproj|slnx?|json)$/i.test(path)) {
    throw new UsageError(`${path} is not a compile_commands.json, .vcxproj, .sln or .slnx file`);
  }
}

function configurationOf(entry: BuildConfiguration, isShipping: boolean | undefined): Configuration {
  return {
    name: entry.name,
    shipping: entry.shipping ?? isShipping ?? isShippingName(entry.name),
    declared: true,
    defines: readDefines(entry.defines ?? []),
    undefines: new Set(entry.undefines),
  };
}
