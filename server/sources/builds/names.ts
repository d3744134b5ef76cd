const SHIPPING = 'release|retail|shipping|final|master|minsizerel';
const INSTRUMENTED = 'debug|relwithdebinfo|profile|profiling|development|develop|checked|editor';
/** These count only as whole words: `Latest` is no test build. */
const INSTRUMENTED_WORDS = new Set(['dev', 'dbg', 'deb', 'prof', 'test', 'tests', 'asan', 'pix', 'qa']);
const FOLDER_WORDS = /cmake|build|out|ninja|msvc|clang|gcc|windows|win(32|64)|x(64|86)|a(md|rm)64|[-_. ]/gi;
const CONFIGURATION_WORDS = new RegExp(`^(${SHIPPING}|${INSTRUMENTED})+$`, 'i');

/** `Release` ships. `ReleaseProfile` and `RelWithDebInfo` do not, because they exist to be looked into. */
export function isShippingName(name: string): boolean {
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  const isInstrumented =
    new RegExp(INSTRUMENTED, 'i').test(name) ||
    words.some((word) => INSTRUMENTED_WORDS.has(word.toLowerCase()));
  return !isInstrumented && new RegExp(SHIPPING, 'i').test(name);
}

/** The configuration that a build folder is named for: `x64-Release` names one, and `engine-master` does not. */
export function configurationNamedBy(folderName: string): string | undefined {
  const name = folderName.replace(FOLDER_WORDS, '');
  return CONFIGURATION_WORDS.test(name) ? name : undefined;
}
