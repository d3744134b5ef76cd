/** The result of a run: what `--format json` prints and what the library returns. */

/** Lines and columns start at 1, and columns count UTF-16 units. Paths use `/` and start from the working folder. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The end is just past the last character. */
export interface Range extends Place {
  readonly endLine: number;
  readonly endColumn: number;
}

export interface RelatedPlace extends Place {
  readonly message: string;
}

export interface Edit extends Range {
  readonly newText: string;
}

export interface Fix {
  readonly title: string;
  readonly safety: 'safe' | 'unsafe';
  readonly edits: readonly Edit[];
}

export interface Diagnostic extends Range {
  readonly rule: string;
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
  /** The path that leads to the fault. */
  readonly related: readonly RelatedPlace[];
  /** The build configurations in which it holds. */
  readonly configurations: readonly string[];
  readonly simulation: 'confirmed' | 'undecided' | 'not-applicable';
  /** What the simulator saw, where it confirmed the finding. */
  readonly observed?: string;
  /** Alternatives, the best first. */
  readonly fixes: readonly Fix[];
}

export interface Summary {
  readonly files: number;
  readonly markerSites: number;
  readonly functionsAnalyzed: number;
  readonly functionsIncomplete: number;
}

export interface Report {
  readonly version: 1;
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
}
