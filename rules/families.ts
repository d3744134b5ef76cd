import { argumentFindings } from './arguments/checks';
import { CallbackFamily } from './callbacks/family';
import { ModeFamily } from './mode/family';
import type { RuleFamily } from './model/family';
import type { Finding } from './model/finding';
import type { ProjectView } from './model/project-view';
import { PairingFamily } from './pairing/family';
import { QueryFamily } from './queries/family';
import type { RuleId } from './registry';
import { developmentMarkersInRetail, disabledRetailMarkers } from './retail/builds';
import { unforwardedRetailMarkers } from './retail/forwarding';
import { isDefined } from './support/collections';
import { TrackingFamily } from './tracking/family';

interface OptionalFamily {
  readonly rules: readonly RuleId[];
  readonly create: (project: ProjectView) => RuleFamily | undefined;
}

/** No other rule reads these, so one whose rules are all off is not run. */
const OPTIONAL_FAMILIES: readonly OptionalFamily[] = [
  {
    rules: [
      'query-resolve-mismatch',
      'query-resolve-unsynchronized',
      'query-type-mismatch',
      'query-out-of-range',
      'unclosed-query',
    ],
    create: (project) => QueryFamily.create(project),
  },
  {
    rules: ['untracked-write', 'track-write-range', 'write-tracking-unchecked'],
    create: (project) => TrackingFamily.create(project),
  },
  {
    rules: ['d3d-call-in-callback', 'callback-context-lifetime', 'callback-cookie', 'callback-data-race'],
    create: (project) => CallbackFamily.create(project),
  },
];

/** The rules as they apply to one project. A family whose feature the project never names is left out. */
export class RuleSet {
  readonly pairing: PairingFamily;
  readonly families: readonly RuleFamily[];
  private readonly modes: ModeFamily | undefined;

  constructor(private readonly project: ProjectView) {
    this.pairing = new PairingFamily(project);
    this.modes = ModeFamily.create(project);
    const others = OPTIONAL_FAMILIES.filter(({ rules }) => rules.some((rule) => project.isEnabled(rule))).map(
      ({ create }) => create(project),
    );
    this.families = [this.pairing, this.modes, ...others].filter(isDefined);
  }

  /** Each source of findings, so that one which runs out of budget does not take the others with it. */
  get checks(): (() => readonly Finding[])[] {
    const { project, modes } = this;
    const markers = [...this.pairing.verdicts.values()].flatMap((verdict) => verdict.markers);
    return [
      ...this.families.map((family) => () => family.findings()),
      () => argumentFindings(project, markers),
      () => disabledRetailMarkers(project, markers),
      () => developmentMarkersInRetail(project, markers, modes?.driverSelections() ?? []),
      () => unforwardedRetailMarkers(project, markers, modes),
    ];
  }
}
