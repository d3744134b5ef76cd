/** A `Map` or a `WeakMap`. */
interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value stored under `key`, computed and stored first if there is none. */
export function remember<Key, Value>(
  cache: Cache<Key, Value>,
  key: NoInfer<Key>,
  compute: () => NoInfer<Value>,
): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function groupBy<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

/** Keeps the first value of each key. */
export function uniqueBy<Value>(values: Iterable<Value>, keyOf: (value: Value) => unknown): Value[] {
  const seen = new Map<unknown, Value>();
  for (const value of values) remember(seen, keyOf(value), () => value);
  return [...seen.values()];
}

/** All values that share the highest score. */
export function bestBy<Value>(values: readonly Value[], scoreOf: (value: Value) => number): Value[] {
  const scores = values.map(scoreOf);
  const best = scores.reduce((highest, score) => Math.max(highest, score), -Infinity);
  return values.filter((_, index) => scores[index] === best);
}

/** How many leading parts two scopes or paths have in common. */
export function sharedPrefixLength(first: readonly string[], second: readonly string[]): number {
  const differing = first.findIndex((part, index) => part !== second[index]);
  return differing < 0 ? first.length : differing;
}

export function isDefined<Value>(value: Value | undefined): value is Value {
  return value !== undefined;
}

/** Orders by code unit, so that results do not depend on the locale. */
export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

/** Scores each item once. Equal items keep their order. */
export function highestFirst<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  const scored = items.map((item) => ({ item, score: scoreOf(item) }));
  return scored.sort((left, right) => right.score - left.score).map(({ item }) => item);
}
