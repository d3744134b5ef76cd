import { bestBy, groupBy, isDefined } from '../../../rules/support/collections';
import { baseName, folderOf, nearness, stemOf, withForwardSlashes } from '../paths';
import { commonFolder, foldersUpFrom, isWithin, resolveWritten } from './build-paths';
import { definesAfter, splitCommand } from './compiler-flags';
import type { Build, Disk, ReportUnreadable, Variant } from './model';
import { configurationNamedBy } from './names';

interface Entry {
  readonly file: string;
  readonly directory?: unknown;
  readonly command?: unknown;
  readonly arguments?: unknown;
  readonly output?: unknown;
}

const UNNAMED_CONFIGURATION = 'compile_commands';
/** Entries tried when looking for the place that a tree has moved to; some are generated files that are absent. */
const MOST_PROBED_ENTRIES = 32;

/** A `compile_commands.json`. A command is taken apart only when its file is asked about. */
export class CompilationDatabase implements Build {
  readonly territory: string;
  private readonly folder: string;
  private readonly relocate: (path: string) => string;
  /** By path in lower case. */
  private readonly entries: Map<string, Entry[]>;

  constructor(
    path: string,
    private readonly disk: Disk,
    private readonly reportUnreadable: ReportUnreadable,
  ) {
    this.folder = folderOf(path);
    const entries = readEntries(disk.read(path));
    const fileOf = (entry: Entry): string => resolveWritten(entry.file, this.directoryOf(entry));
    this.relocate = relocationOf(entries.slice(0, MOST_PROBED_ENTRIES).map(fileOf), this.folder, disk);
    this.entries = groupBy(entries, (entry) => this.relocate(fileOf(entry)).toLowerCase());
    this.territory = commonFolder(this.folder, this.entries.keys());
  }

  variantsOf(file: string): Variant[] {
    return (this.entries.get(file.toLowerCase()) ?? []).map((entry) => this.variantOf(entry));
  }

  /** A header is compiled like the source file of its name, or else like its neighbours. */
  variantsNear(file: string): Variant[] {
    const wanted = file.toLowerCase();
    const nearest = bestBy([...this.entries.keys()], (listed) =>
      nearness(folderOf(wanted), folderOf(listed)),
    );
    const chosen = nearest.find((listed) => stemOf(listed) === stemOf(wanted)) ?? nearest[0];
    return chosen === undefined ? [] : this.variantsOf(chosen);
  }

  private variantOf(entry: Entry): Variant {
    const written = Array.isArray(entry.arguments)
      ? entry.arguments.map(String)
      : splitCommand(textOf(entry.command));
    const expanded = written.map((flag) => (flag.startsWith('@') ? this.responseFile(flag, entry) : [flag]));
    const flags = expanded.filter(isDefined).flat();
    const defines = definesAfter(flags);
    const name = defines.get('CMAKE_INTDIR')?.replace(/["\\]/g, '') ?? this.nameOf(entry, flags);
    const isComplete = expanded.every(isDefined) && !flags.some((flag) => flag.startsWith('@'));
    return { name, platform: '', defines, isComplete };
  }

  private responseFile(flag: string, entry: Entry): string[] | undefined {
    const path = this.relocate(resolveWritten(flag.slice(1), this.directoryOf(entry)));
    // CMake writes a module map only during the build, and it holds no defines.
    if (path.endsWith('.modmap')) return [];
    try {
      return splitCommand(this.disk.read(path));
    } catch (error) {
      this.reportUnreadable(path, error);
      return undefined;
    }
  }

  /** The format has no field for the name, so it comes from CMake's cache or from the folders that are built in. */
  private nameOf(entry: Entry, flags: readonly string[]): string {
    const outputFlags = flags.filter((flag, index) => /^[-/]Fo/.test(flag) || flags[index - 1] === '-o');
    const output = textOf(entry.output) || (outputFlags[0] ?? '').replace(/^[-/]Fo:?/, '');
    const sourceFolders = withForwardSlashes(entry.file).split('/');
    const outputFolders = folderOf(withForwardSlashes(output))
      .split('/')
      .filter((folder) => !sourceFolders.includes(folder));
    const folders = [...outputFolders.reverse(), baseName(this.directoryOf(entry)), baseName(this.folder)];
    return (
      this.cmakeBuildType() ?? folders.map(configurationNamedBy).find(isDefined) ?? UNNAMED_CONFIGURATION
    );
  }

  private cmakeBuildType(): string | undefined {
    try {
      return /^CMAKE_BUILD_TYPE:\w+=(\S+)/m.exec(this.disk.read(`${this.folder}/CMakeCache.txt`))?.[1];
    } catch {
      return undefined;
    }
  }

  private directoryOf(entry: Entry): string {
    return resolveWritten(textOf(entry.directory), this.folder);
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function readEntries(text: string): Entry[] {
  const entries: unknown = JSON.parse(text);
  if (!Array.isArray(entries)) throw new Error('it is not a list of compile commands');
  const wrong = entries.findIndex((entry) => !isEntry(entry));
  if (wrong >= 0) throw new Error(`entry ${wrong + 1} lacks "file", or both "command" and "arguments"`);
  return entries as Entry[];
}

function isEntry(value: unknown): boolean {
  const entry = (value ?? {}) as Partial<Entry>;
  return (
    typeof entry.file === 'string' && (typeof entry.command === 'string' || Array.isArray(entry.arguments))
  );
}

/** A database holds the paths of the machine that wrote it. Maps them to where the same files lie around it now. */
function relocationOf(files: readonly string[], folder: string, disk: Disk): (path: string) => string {
  const roots = foldersUpFrom(folder);
  const unchanged = (path: string): string => path;
  const isHere = (file: string): boolean =>
    roots.some((root) => isWithin(file, root)) && disk.find(file) !== undefined;
  if (files.some(isHere)) return unchanged;

  for (const file of files) {
    for (const oldRoot of foldersUpFrom(folderOf(file)).reverse()) {
      const newRoot = roots.find((root) => disk.find(root + file.slice(oldRoot.length)) !== undefined);
      if (newRoot === undefined) continue;
      return (path) => (isWithin(path, oldRoot) ? newRoot + path.slice(oldRoot.length) : path);
    }
  }
  return unchanged;
}
