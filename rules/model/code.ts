/** What the rules know of the user's code: functions, places in them, and declared types. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TypeRef {
  /** The last component: `ComPtr` in `Microsoft::WRL::ComPtr<T>`. */
  readonly name: string;
  readonly qualifier: readonly string[];
  readonly typeArguments: readonly TypeRef[];
  readonly pointers: number;
  readonly isReference: boolean;
  readonly isConst: boolean;
  /** The text between the brackets of each array dimension. */
  readonly dimensions: readonly string[];
}

/** A parameter pack, or the `...` of a C function. */
export function isPack(type: TypeRef | undefined): boolean {
  return type?.name === '...';
}

export interface Parameter {
  readonly name: string;
  readonly type: TypeRef;
  /** Source text of the default argument. */
  readonly defaultValue?: string;
}

/** A `macro` is the guarded body of one macro use, which is analysed like a lambda called on the spot. */
export type FunctionKind = 'function' | 'constructor' | 'destructor' | 'lambda' | 'macro';

export interface FunctionRef {
  readonly id: number;
  readonly kind: FunctionKind;
  readonly name: string;
  /** Enclosing namespaces and classes, outermost first. */
  readonly scope: readonly string[];
  readonly file: string;
  readonly parameters: readonly Parameter[];
  /** The function that a lambda or macro body is written in. */
  readonly parent?: FunctionRef;
}

export type RegionKind = 'function' | 'block' | 'branch' | 'loop' | 'handler';

/** A node of a function's block structure. */
export interface Region {
  readonly kind: RegionKind;
  readonly parent?: Region;
  /** Shared by the arms of one statement and by the branches that choose between them. */
  readonly construct: number;
  /** The region comes from a macro, so the reader does not see it. */
  readonly hidden: boolean;
  /** It is a loop over a container that the function has made, and so no caller chooses its length. */
  readonly isOverLocal?: boolean;
}

/** A place in a function. Offsets count from the start of the outermost function, so edits elsewhere leave it valid. */
export interface Site extends Span {
  readonly function: FunctionRef;
  readonly region: Region;
  /** Tells apart the sites of one function, even those that one macro use produced. */
  readonly id: number;
  /** The macro that is written here. */
  readonly macro?: string;
}

/** Lines and columns start at 1; columns count UTF-16 units. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function outermostFunction(inner: FunctionRef): FunctionRef {
  return inner.parent ? outermostFunction(inner.parent) : inner;
}

export function displayName(subject: FunctionRef): string {
  if (subject.kind === 'lambda' && subject.parent) return `a lambda in ${displayName(subject.parent)}`;
  if (subject.kind === 'macro') return subject.name;
  return [...subject.scope.slice(-1), subject.name].join('::');
}

export function siteKey(site: Site): string {
  return `${site.function.id}:${site.id}`;
}

/** The region and those around it, innermost first. */
export function enclosingRegions(region: Region): Region[] {
  const regions: Region[] = [];
  for (let current: Region | undefined = region; current; current = current.parent) regions.push(current);
  return regions;
}

/** Where a constant is named: in a function, or in the initialiser of a variable outside any. */
export type Spelling = Site | { readonly file: string; readonly variable: string };

/** The name under which other code uses a function: the class's, for a constructor or destructor. */
export function usageNameOf(subject: FunctionRef): string {
  return subject.name.replace('~', '');
}
