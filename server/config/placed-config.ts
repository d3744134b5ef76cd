import type { Level, RuleId } from '../../rules/registry';
import { remember } from '../../rules/support/collections';
import type { Config, RuleLevels } from './types';

type Matcher = (relativePath: string) => boolean;

/** A config together with the folder that its globs start from. */
export class PlacedConfig {
  private readonly levels = new Map<string, RuleLevels>();

  private constructor(
    readonly config: Config,
    readonly folder: string,
    private readonly matchers: ReadonlyMap<readonly string[] | undefined, Matcher>,
  ) {}

  static async of(config: Config, folder: string): Promise<PlacedConfig> {
    const { include, exclude, overrides = [] } = config;
    const matchers = new Map<readonly string[], Matcher>();
    for (const globs of [include, exclude, ...overrides.map(({ files }) => files)]) {
      if (globs?.length) matchers.set(globs, (await import('./globs')).globMatcher(globs));
    }
    return new PlacedConfig(config, folder, matchers);
  }

  selects(path: string): boolean {
    const { include, exclude } = this.config;
    return this.matches(include, path) !== false && this.matches(exclude, path) !== true;
  }

  levelOf(rule: RuleId, path: string): Level | undefined {
    const { rules, overrides = [] } = this.config;
    if (overrides.length === 0) return rules?.[rule];
    const merge = (): RuleLevels =>
      overrides
        .filter(({ files }) => this.matches(files, path))
        .reduce((levels, override) => ({ ...levels, ...override.rules }), rules ?? {});
    return remember(this.levels, path, merge)[rule];
  }

  /** Undefined where there are no globs. */
  private matches(globs: readonly string[] | undefined, path: string): boolean | undefined {
    const prefix = this.folder.replace(/\/?$/, '/');
    return this.matchers.get(globs)?.(path.startsWith(prefix) ? path.slice(prefix.length) : path);
  }
}
