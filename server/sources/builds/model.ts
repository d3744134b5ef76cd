/** How one file is compiled in one configuration on one platform. */
export interface Variant {
  readonly name: string;
  /** Empty where the build file does not say. */
  readonly platform: string;
  readonly defines: ReadonlyMap<string, string>;
  /** False if something that could add defines was out of reach, such as an import through an environment variable. */
  readonly isComplete: boolean;
}

/** A project or a compilation database. */
export interface Build {
  /** The folder that holds the build file and all that it compiles. */
  readonly territory: string;
  /** Empty for a file that it does not compile. */
  variantsOf(file: string): Variant[];
  /** The best guess for a file that it does not compile, such as a header. */
  variantsNear(file: string): Variant[];
}

/** The disk as the readers need it. Paths are absolute, use `/`, and may be in the wrong letter case. */
export interface Disk {
  /** The path as the disk spells it, if it exists. */
  find(path: string): string | undefined;
  /** The names in a folder; none if it cannot be listed. */
  list(folder: string): readonly string[];
  /** Throws an error that gives the reason. */
  read(path: string): string;
}

/** Tells the user that a file was left out, and why. */
export type ReportUnreadable = (path: string, error: unknown) => void;
