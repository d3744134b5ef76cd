import { type Configuration, DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';

/** Reads `NAME` and `NAME=VALUE`, as compilers take them. */
export function readDefines(written: readonly string[]): Map<string, string> {
  return new Map(
    written.map((define) => {
      const equals = define.indexOf('=');
      return equals < 0 ? [define, '1'] : [define.slice(0, equals), define.slice(equals + 1)];
    }),
  );
}

/** Defines on the command line describe one build, which replaces the two default ones. */
export function withDefines(written: readonly string[]): readonly Configuration[] {
  if (written.length === 0) return DEFAULT_CONFIGURATIONS;
  return [
    {
      name: 'command-line',
      shipping: false,
      declared: true,
      defines: readDefines(written),
      undefines: new Set(),
    },
  ];
}
