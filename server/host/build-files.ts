import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { type Configuration, DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';
import { remember } from '../../rules/support/collections';
import type { BuildSet } from '../sources/builds/build-set';
import { mergeVariants } from '../sources/builds/merge';
import type { Disk } from '../sources/builds/model';
import { isShippingName } from '../sources/builds/names';
import { decode } from '../sources/decode';
import { withDefines } from '../sources/defines';
import { baseName, folderOf } from '../sources/paths';
import { reasonOf } from './errors';

/** The compilation database of a large engine has some tens of megabytes; its projects have a few. */
const LARGEST_DATABASE_MB = 256;
const LARGEST_OTHER_FILE_MB = 32;

export interface BuildRequest {
  /** Build files that discovery came across. All paths are absolute and use `/`. */
  readonly found: readonly string[];
  /** Build files that the user named. If there are any, those that were found are not read. */
  readonly named?: readonly string[];
  /** `NAME` or `NAME=VALUE`, from the command line. */
  readonly defines?: readonly string[];
  /** The user's word on whether a configuration ships; without it, the name decides. */
  readonly isShipping?: (name: string) => boolean | undefined;
  /** Hears once of each file that cannot be read, which may be as late as a call of the lookup. */
  readonly onNote?: (note: string) => void;
}

/** Never empty. Files that are compiled alike get the same array. */
export type ConfigurationLookup = (file: string) => readonly Configuration[];

/** Nothing is read before the first lookup, apart from the files that the user named. */
export async function loadBuildConfigurations(request: BuildRequest): Promise<ConfigurationLookup> {
  const { found, named = [], defines = [] } = request;
  const fallback = withDefines(defines, DEFAULT_CONFIGURATIONS);
  if (found.length + named.length === 0) return () => fallback;

  const { BuildSet } = await import('../sources/builds/build-set');
  const reported = new Set<string>();
  const reportUnreadable = (path: string, error: unknown): void => {
    if (!reported.has(path)) request.onNote?.(`cannot use build file ${path}: ${reasonOf(error)}`);
    reported.add(path);
  };
  const disk = new CaseBlindDisk();
  let builds: BuildSet | undefined;
  if (named.length > 0) builds = new BuildSet(named, true, disk, reportUnreadable);

  const isShipping = (name: string): boolean => request.isShipping?.(name) ?? isShippingName(name);
  const byFile = new Map<string, readonly Configuration[]>();
  const byContent = new Map<string, readonly Configuration[]>();
  return (file) =>
    remember(byFile, file, () => {
      builds ??= new BuildSet(found, false, disk, reportUnreadable);
      const configurations = mergeVariants(builds.variantsOf(file), isShipping);
      if (configurations.length === 0) return fallback;
      return remember(byContent, contentOf(configurations), () => withDefines(defines, configurations));
    });
}

function contentOf(configurations: readonly Configuration[]): string {
  return JSON.stringify(
    configurations.map(({ name, declared, defines, undefines }) => [
      name,
      declared,
      [...defines],
      [...undefines],
    ]),
  );
}

/** Finds files as Windows would, on any system. */
class CaseBlindDisk implements Disk {
  private readonly spellings = new Map<string, string | undefined>();
  private readonly listings = new Map<string, string[]>();
  private readonly texts = new Map<string, string>();

  find(path: string): string | undefined {
    return remember(this.spellings, path, () => {
      if (path === '' || existsSync(path)) return path;
      const folder = path.includes('/') ? this.find(folderOf(path)) : undefined;
      if (folder === undefined) return undefined;
      const wanted = baseName(path).toLowerCase();
      const name = this.list(folder).find((entry) => entry.toLowerCase() === wanted);
      return name === undefined ? undefined : `${folder}/${name}`;
    });
  }

  list(folder: string): readonly string[] {
    return remember(this.listings, folder, () => {
      try {
        return readdirSync(`${this.find(folder) ?? folder}/`);
      } catch {
        return [];
      }
    });
  }

  read(written: string): string {
    const path = this.find(written) ?? written;
    // A database is read once and is too large to keep.
    if (/\.json$/i.test(path)) return readBounded(path, LARGEST_DATABASE_MB);
    return remember(this.texts, path, () => readBounded(path, LARGEST_OTHER_FILE_MB));
  }
}

function readBounded(path: string, megabytes: number): string {
  const status = statSync(path);
  if (!status.isFile()) throw new Error('it is not a file');
  if (status.size > megabytes * 1024 * 1024) throw new Error(`it is larger than ${megabytes} MB`);
  return decode(readFileSync(path)).text;
}
