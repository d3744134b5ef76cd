import { isDefined, remember } from '../../rules/support/collections';
import { PlacedConfig } from '../config/placed-config';
import type { Config } from '../config/types';
import { foldersAbove, parentOf } from './discovery';
import { parseJsonFile, readTextFile } from './text-files';

export async function readConfig(path: string): Promise<Config> {
  const { default: schema } = await import('../config/schema.json');
  return parseJsonFile<Config>(path, readTextFile(path), schema);
}

/** The config files of a project. Each source follows the nearest one above it; they are not merged. */
export class ConfigFiles {
  private readonly enclosing = new Map<string, readonly PlacedConfig[]>();

  private constructor(
    private readonly byFolder: ReadonlyMap<string, PlacedConfig>,
    private readonly overlays: readonly PlacedConfig[],
  ) {}

  /** `overlays` come from the command line or the editor. They hold everywhere, and win over the files. */
  static async read(
    paths: readonly string[],
    overlays: readonly Config[],
    workingFolder: string,
  ): Promise<ConfigFiles> {
    const byFolder = new Map<string, PlacedConfig>();
    for (const path of paths.toSorted()) {
      byFolder.set(parentOf(path), await PlacedConfig.of(await readConfig(path), parentOf(path)));
    }
    const placed = await Promise.all(overlays.map((config) => PlacedConfig.of(config, workingFolder)));
    return new ConfigFiles(byFolder, placed);
  }

  get all(): PlacedConfig[] {
    return [...this.overlays, ...this.byFolder.values()];
  }

  /** The configs that hold in a folder, the strongest first. */
  in(folder: string): readonly PlacedConfig[] {
    return this.around(folder).slice(0, this.overlays.length + 1);
  }

  /** Every config above has a say in this, so a vendored library cannot undo its exclusion with one of its own. */
  selects(path: string): boolean {
    return this.around(parentOf(path)).every((config) => config.selects(path));
  }

  valueIn<Key extends keyof Config>(folder: string, key: Key): Config[Key] {
    return this.in(folder).find(({ config }) => config[key] !== undefined)?.config[key];
  }

  private around(folder: string): readonly PlacedConfig[] {
    return remember(this.enclosing, folder, () => [
      ...this.overlays,
      ...foldersAbove(folder)
        .map((above) => this.byFolder.get(above))
        .filter(isDefined),
    ]);
  }
}
