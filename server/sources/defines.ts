import { type Configuration, DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';

/** Reads `NAME` and `NAME=VALUE`, as compilers take them. MSVC also takes `NAME#VALUE`. */
export function readDefines(written: readonly string[]): Map<string, string> {
  return new Map(
    written.map((define) => {
      const equals = define.search(/[=#]/);
      return equals < 0 ? [define, '1'] : [define.slice(0, equals), define.slice(equals + 1)];
    }),
  );
}

/**
 * Defines on the command line are added to each real configuration. Where there are only the two default ones, they
 * describe one build, which replaces both.
 */
export function withDefines(
  written: readonly string[],
  configurations = DEFAULT_CONFIGURATIONS,
): readonly Configuration[] {
  if (written.length === 0) return configurations;
  const added = readDefines(written);
  if (configurations === DEFAULT_CONFIGURATIONS) {
    return [{ name: 'command-line', shipping: false, declared: true, defines: added, undefines: new Set() }];
  }
  return configurations.map((configuration) => ({
    ...configuration,
    defines: new Map([...configuration.defines, ...added]),
    undefines: new Set([...configuration.undefines].filter((symbol) => !added.has(symbol))),
  }));
}
