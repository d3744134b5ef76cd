import { argumentFindings } from './arguments/checks';
import { CallbackFamily } from './callbacks/family';
import { ModeFamily } from './mode/family';
import type { RuleFamily } from './model/family';
import type { ProjectView } from './model/project-view';
import type { Finding } from './model/finding';
import { PairingFamily } from './pairing/family';
import { QueryFamily } from './queries/family';
import { developmentMarkersInRetail, disabledRetailMarkers } from './retail/builds';
import { unforwardedRetailMarkers } from './retail/forwarding';
import { isDefined } from './support/collections';
import { TrackingFamily } from './tracking/family';

/** The rules as they apply to one project. A family whose feature the project never names is left out. */
export class RuleSet {
  readonly pairing: PairingFamily;
  readonly families: readonly RuleFamily[];
  private readonly modes: ModeFamily | undefined;

  constructor(private readonly project: ProjectView) {
    this.pairing = new PairingFamily(project);
    this.modes = ModeFamily.create(project);
    const others = [
      QueryFamily.create(project),
      TrackingFamily.create(project),
      CallbackFamily.create(project),
    ];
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
