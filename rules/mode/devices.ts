import { interfaceKindOf } from '../catalogue/direct3d';
import type { FunctionRef } from '../model/code';
import type { ProjectView, Source } from '../model/project-view';
import { identityOf, isEmpty, isSameObject, type Term } from '../symbolic/terms';
import { isCreation, isSameCreation } from '../trace/values';

export interface DeviceRef {
  readonly device: Term | undefined;
  readonly within: FunctionRef;
}

/** The mode is set through an interface of its own, so its receiver is never spelled like that of a creation. */
export class Devices {
  constructor(
    private readonly project: ProjectView,
    /** How many places create a device. */
    private readonly count: () => number,
  ) {}

  /** In a project with one device, two that cannot be traced are that one. */
  areSame(first: DeviceRef, second: DeviceRef): boolean {
    return this.compare(first, second) ?? this.count() <= 1;
  }

  mayBeSame(first: DeviceRef, second: DeviceRef): boolean {
    return this.compare(first, second) ?? true;
  }

  private compare(first: DeviceRef, second: DeviceRef): boolean | undefined {
    if (first.within === second.within && isSameObject(first.device, second.device)) return true;
    const [ones, others] = [this.sourcesOf(first), this.sourcesOf(second)];
    const verdicts = ones.flatMap((one) => others.map((other) => compareSources(one, other)));
    if (verdicts.includes(true)) return true;
    return verdicts.length > 0 && verdicts.every((verdict) => verdict === false) ? false : undefined;
  }

  private sourcesOf({ device, within }: DeviceRef): Source[] {
    return device
      ? this.project.sourcesOf(identityOf(device), within).filter(({ value }) => !isEmpty(value))
      : [];
  }
}

function compareSources(one: Source, other: Source): boolean | undefined {
  if (isCreation(one) && isCreation(other)) return isSameCreation(one, other);
  if (one.within === other.within && isSameObject(one.value, other.value)) return true;
  const isDeviceOfItsOwn = (source: Source): boolean => {
    const { value, within } = source;
    if (isCreation(source) || value.kind === 'field') return !('name' in value) || !/tools/i.test(value.name);
    const type = value.kind === 'parameter' ? within.parameters[value.index]?.type : undefined;
    const name = (type?.typeArguments[0] ?? type)?.name ?? '';
    return interfaceKindOf(name) === 'device' && !name.includes('Tools');
  };
  return one.within === other.within && isDeviceOfItsOwn(one) && isDeviceOfItsOwn(other) ? false : undefined;
}
