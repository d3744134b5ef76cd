import type { Catalogue } from '../../rules/catalogue/catalogue';

/**
 * What a function's text contributes to the set-up of the whole analysis: the features that it names, the helpers
 * that it makes worth following, and the function pointers that it binds. If an edit changes this, all starts anew.
 */
export function structuralWordsOf(
  text: string,
  catalogue: Catalogue,
  isSetUpFrom: (word: string) => boolean,
): string {
  const words = new Set(text.match(/\w+/g));
  const named = [...words].filter((word) => isSetUpFrom(word) || /^ID3D[A-Za-z\d]+_|^PFN_/.test(word));
  const exports = [...text.matchAll(/"(\w+)"/g)].filter(([, name = '']) =>
    catalogue.named(name).some(({ stack }) => stack),
  );
  const loads = exports.map(({ index }) =>
    text.slice(text.lastIndexOf(';', index), text.indexOf(';', index)),
  );
  return [...named.sort(), ...loads].join();
}
