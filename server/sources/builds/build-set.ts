import {
  append,
  bestBy,
  compareText,
  groupBy,
  highestFirst,
  isDefined,
  remember,
} from '../../../rules/support/collections';
import { baseName, folderOf, nearness } from '../paths';
import { isWithin } from './build-paths';
import { CompilationDatabase } from './compilation-database';
import type { Build, Disk, ReportUnreadable, Variant } from './model';
import { type FileTest, possibleListing, readProject } from './msbuild/project';
import { projectsOfSolution } from './solution';
import { parseXml, type XmlElement } from './xml';

/** A library that a hundred samples compile is judged by this many of them. */
const MOST_MERGED_BUILDS = 8;

const isSolution = (path: string): boolean => /\.slnx?$/i.test(path);
const isDatabase = (path: string): boolean => /\.json$/i.test(path);

/** The build files of a workspace. Each is parsed only when a source file that it may concern is asked about. */
export class BuildSet {
  /** Projects and databases. */
  private readonly paths: readonly string[];
  private readonly solutionsByProject = new Map<string, string[]>();
  private readonly builds = new Map<string, Build | undefined>();
  private readonly listings = new Map<string, FileTest | undefined>();
  private readonly ringsByFolder = new Map<string, string[][]>();
  private readonly documents = new Map<string, XmlElement>();

  /** Build files that the user named describe every source file; those that were found, only their own territory. */
  constructor(
    buildFiles: readonly string[],
    private readonly areNamed: boolean,
    private readonly disk: Disk,
    private readonly reportUnreadable: ReportUnreadable,
  ) {
    for (const solution of buildFiles.filter(isSolution)) this.addSolution(solution);
    const paths = [...buildFiles.filter((path) => !isSolution(path)), ...this.solutionsByProject.keys()];
    this.paths = [...new Set(paths)].sort(compareText);
    // The user should hear of a named file that is broken even if no source file leads to it.
    if (areNamed) for (const path of buildFiles) if (!isSolution(path)) this.buildAt(path);
  }

  /** Empty if no build file concerns the file. */
  variantsOf(file: string): Variant[] {
    const name = baseName(file).toLowerCase();
    const listing = this.fromNearest(
      file,
      (path) => isDatabase(path) || this.listingOf(path)?.(name) === true,
      (build) => build.variantsOf(file),
    );
    if (listing.length > 0) return listing;
    return this.fromNearest(
      file,
      () => true,
      (build) => (this.areNamed || isWithin(file, build.territory) ? build.variantsNear(file) : []),
    );
  }

  /** Asks the builds in rings around the file, and stops at the first ring that has an answer. */
  private fromNearest(
    file: string,
    isCandidate: (path: string) => boolean,
    ask: (build: Build) => Variant[],
  ): Variant[] {
    for (const ring of this.ringsAround(folderOf(file))) {
      const asked = ring.filter(isCandidate).slice(0, MOST_MERGED_BUILDS);
      const builds = asked.map((path) => this.buildAt(path)).filter(isDefined);
      const variants = builds.flatMap(ask);
      if (variants.length > 0) return variants;
    }
    return [];
  }

  /** The build files, nearest first, in groups that share equally many folders with this one. */
  private ringsAround(folder: string): string[][] {
    return remember(this.ringsByFolder, folder, () => {
      const nearnessOf = (path: string): number => nearness(folder, folderOf(path));
      return [
        ...groupBy(highestFirst(this.paths, nearnessOf), (path) => Math.ceil(nearnessOf(path))).values(),
      ];
    });
  }

  private addSolution(solution: string): void {
    const projects = this.attempt(solution, () => projectsOfSolution(solution, this.disk.read(solution)));
    for (const written of projects ?? []) {
      const project = this.disk.find(written);
      if (project !== undefined) append(this.solutionsByProject, project, solution);
      // Generated projects are often absent from a checkout, which is news only if the user relies on them.
      else if (this.areNamed) this.reportUnreadable(written, 'it does not exist');
    }
  }

  private buildAt(path: string): Build | undefined {
    return remember(this.builds, path, () => this.attempt(path, () => this.read(path)));
  }

  private read(path: string): Build | undefined {
    const { disk, reportUnreadable } = this;
    if (isDatabase(path)) return new CompilationDatabase(path, disk, reportUnreadable);
    const solutions = this.solutionsByProject.get(path) ?? [];
    const [solution] = bestBy(solutions, (candidate) => nearness(path, candidate));
    const documentAt = (file: string): XmlElement =>
      remember(this.documents, file, () => parseXml(disk.read(file), 'Project'));
    return readProject({ path, solution, disk, documentAt, reportUnreadable });
  }

  private listingOf(path: string): FileTest | undefined {
    return remember(this.listings, path, () =>
      this.attempt(path, () => possibleListing(this.disk.read(path))),
    );
  }

  private attempt<Result>(path: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.reportUnreadable(path, error);
      return undefined;
    }
  }
}
