import { distance } from 'fastest-levenshtein';
import { bestBy } from '../../rules/support/collections';

const MOST_LISTED = 8;

/** The name that was most likely meant, if any is close. */
export function closestName(written: string, names: readonly string[]): string | undefined {
  const simplified = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');
  const wanted = simplified(written);
  const distanceTo = (name: string): number => distance(wanted, simplified(name));
  const [closest] = bestBy(names, (name) => -distanceTo(name));
  if (closest !== undefined && distanceTo(closest) <= Math.max(1, wanted.length / 3)) return closest;
  return wanted.length < 3 ? undefined : names.find((name) => simplified(name).includes(wanted));
}

/** The end of a message about a wrong name: the likely one, else all of them, else the `fallback`. */
export function suggestionFor(written: string, names: readonly string[], fallback = ''): string {
  const closest = closestName(written, names);
  if (closest !== undefined) return `did you mean "${closest}"?`;
  if (names.length > MOST_LISTED && fallback !== '') return fallback;
  return `expected one of ${names.join(', ')}`;
}
