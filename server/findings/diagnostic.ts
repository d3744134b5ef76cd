import type { Location } from '../../rules/model/code';
import type { Finding, Note } from '../../rules/model/finding';
import type { RuleId, Severity } from '../../rules/registry';

export interface Related extends Location {
  readonly message: string;
  readonly role?: Note['role'];
}

export type Simulation = 'confirmed' | 'undecided' | 'not-applicable';

export interface TextEdit extends Location {
  readonly newText: string;
}

export interface Fix {
  readonly title: string;
  readonly safety: 'safe' | 'unsafe';
  readonly edits: readonly TextEdit[];
}

/** A finding as users get it. Paths are absolute until an output format makes them relative. */
export interface Diagnostic extends Location {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly Related[];
  readonly configurations: readonly string[];
  readonly simulation: Simulation;
  /** What the simulator saw, where it confirmed the finding. */
  readonly observed?: string;
  readonly fixes: readonly Fix[];
  /** The finding behind it, for the simulator and for fixes. Never part of any output. */
  readonly finding?: Finding;
}

export interface Summary {
  readonly files: number;
  readonly markerSites: number;
  readonly functionsAnalyzed: number;
  readonly functionsIncomplete: number;
}

export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
}
