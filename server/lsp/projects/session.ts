import { existsSync } from 'node:fs';
import { groupBy, remember } from '../../../rules/support/collections';
import type { Diagnostic, Report } from '../../findings/diagnostic';
import { isInside } from '../../host/discovery';
import type { Workspace, WorkspaceRequest } from '../../host/workspace';
import { lintProject } from '../../project/lint';
import type { Project } from '../../project/project';
import type { OpenFile } from '../documents/open-file';
import type { Totals } from '../protocol';
import type { EditorSettings } from '../settings';
import { Milestones } from './milestones';
import { previewOf, stepsBeforePreview } from './preview';
import { ProjectLoader } from './project-loader';
import { pause, runSteps, Scheduler } from './scheduler';

/** A build or a change of branch touches many files in a row. */
const DISK_DELAY = 200;

export interface Progress {
  report(message: string, percentage?: number): void;
  done(): void;
}

/** The server, as a session sees it. */
export interface SessionHost {
  readonly settings: EditorSettings;
  openFilesOf(session: Session): OpenFile[];
  beginProgress(): Progress;
  log(message: string): void;
  /** The session's findings are those of the open files as they are now. */
  checked(session: Session): void;
  /** It has begun to index, or ended a pass. */
  stateChanged(session: Session): void;
}

/** One project, kept linted in the background. */
export class Session {
  readonly findings = new Map<string, readonly Diagnostic[]>();
  readonly milestones = new Milestones();
  totals: Totals = { files: 0, markerSites: 0, findings: 0 };
  /** Of the configurations in which the open files and those with markers are built. */
  configurationNames: readonly string[] = [];
  /** Why the project could not be opened, or the last pass did not finish. */
  failure: unknown;
  private readonly answers = new Map<string, unknown>();
  private readonly loader = new ProjectLoader();
  private readonly scheduler = new Scheduler((signal) => this.pass(signal));
  private openingFailure: unknown;
  private progress: Progress | undefined;
  private ignoresScope = false;
  /** Until the first analysis is complete. */
  private waitingSince: number | undefined = performance.now();

  /** `folders` are those whose closed files are reported too. All of `roots` supply wrappers. */
  constructor(
    private readonly host: SessionHost,
    readonly roots: readonly string[],
    private readonly folders: readonly string[],
  ) {
    this.changed(0);
  }

  get workspace(): Workspace | undefined {
    return this.loader.workspace;
  }

  get isIndexing(): boolean {
    return this.loader.needsOpening || this.progress !== undefined;
  }

  covers(path: string): boolean {
    return this.roots.some((root) => isInside(path, root));
  }

  changed(delay: number): void {
    this.answers.clear();
    this.resume(delay);
  }

  /** Starts a pass though nothing has changed, as after fixes were tried on the project. */
  resume(delay = 0): void {
    this.milestones.set('begun');
    this.scheduler.request(delay);
  }

  /** For what is costly and asked for at every move of the cursor. It is kept until something changes. */
  remember<Answer>(question: string, compute: () => Answer): Answer {
    return remember(this.answers, question, compute) as Answer;
  }

  changedOnDisk(path: string): void {
    const isOurs = this.covers(path) || this.workspace?.settingsFiles.includes(path);
    if (isOurs && this.loader.notice(path)) this.changed(DISK_DELAY);
  }

  reopen({ ignoresScope }: { ignoresScope: boolean }): void {
    this.ignoresScope = ignoresScope;
    this.loader.needsOpening = true;
    this.changed(0);
  }

  dispose(): void {
    this.scheduler.cancel();
    this.finish();
  }

  /** What users are to see of the files, by the project's text at this moment. */
  lint(isWanted: (path: string) => boolean, report?: Report): Totals & { diagnostics: Diagnostic[] } {
    if (!this.workspace) return { files: 0, markerSites: 0, findings: 0, diagnostics: [] };
    const { project, baseline, isReported } = this.workspace;
    const result = lintProject(project, {
      isReported: (path) => isWanted(path) && isReported(path),
      baseline,
      report,
    });
    const diagnostics = result.diagnostics.filter((diagnostic) => this.holdsInSelectedBuild(diagnostic));
    return { ...result.summary, findings: diagnostics.length, diagnostics };
  }

  private async pass(signal: AbortSignal): Promise<void> {
    if (this.loader.needsOpening) await this.open();
    try {
      await this.check(signal);
      this.failure = this.openingFailure;
    } catch (error) {
      if (error === signal.reason) return;
      this.failure = error;
      this.findings.clear();
      // The analysis may be half done, so the next change starts it afresh.
      this.loader.discardAnalysis();
    }
    if (signal.aborted) return;
    this.finish();
    this.host.checked(this);
    this.host.stateChanged(this);
  }

  private async open(): Promise<void> {
    const progress = (this.progress ??= this.host.beginProgress());
    this.host.stateChanged(this);
    try {
      await this.loader.open({
        ...this.targets(),
        defines: this.host.settings.defines,
        config: { rules: this.host.settings.rules },
        onNote: (note) => {
          this.host.log(note);
        },
        onProgress: (done, total) => {
          progress.report('reading files', Math.floor((100 * done) / total));
        },
      });
      this.openingFailure = undefined;
    } catch (error) {
      this.openingFailure = error;
    }
    progress.report('following wrappers');
  }

  /** A file in a folder that does not exist is a project by itself. */
  private targets(): Pick<WorkspaceRequest, 'paths' | 'workingFolder' | 'texts'> {
    const folders = [...new Set([...this.roots, ...this.folders])].filter((folder) => existsSync(folder));
    const files = folders.length > 0 ? [] : this.host.openFilesOf(this);
    const texts = new Map(files.map(({ path, text }) => [path, text]));
    return { paths: [...folders, ...texts.keys()], workingFolder: this.roots[0] ?? '/', texts };
  }

  private async check(signal: AbortSignal): Promise<void> {
    const project = this.workspace?.project;
    if (!project || signal.aborted) return;
    const files = this.host.openFilesOf(this);
    this.loader.update(files);
    const open = new Set(files.map(({ path }) => path));
    await this.preview(project, [...open], signal);
    await runSteps(project.analysis.steps(), signal);
    this.waitingSince = undefined;

    const first = this.lint((path) => open.has(path));
    this.record((path) => open.has(path), first.diagnostics);
    this.host.checked(this);
    this.milestones.set('open-files');
    await pause(signal);

    const rest = this.lint((path) => !open.has(path) && this.isInScope(path));
    this.record((path) => !open.has(path), rest.diagnostics);
    const marked = [...project.analysis.pairing.verdicts.keys()].map(({ file }) => file);
    const configurations = [...new Set([...open, ...marked])].flatMap(project.settings.configurationsOf);
    this.configurationNames = [...new Set(configurations.map(({ name }) => name))];
    this.totals = {
      files: first.files + rest.files,
      markerSites: first.markerSites + rest.markerSites,
      findings: first.findings + rest.findings,
    };
  }

  private async preview(project: Project, open: readonly string[], signal: AbortSignal): Promise<void> {
    if (this.waitingSince === undefined) return;
    const paths = open.filter((path) => this.workspace?.isReported(path));
    if (!(await runSteps(stepsBeforePreview(project.analysis, paths, this.waitingSince), signal))) return;
    const { diagnostics } = this.lint((path) => paths.includes(path), previewOf(project, paths));
    // What a suppression hides may be among the findings that are still to come.
    const certain = diagnostics.filter(({ rule }) => rule !== 'unused-suppression');
    const hasNews = certain.length + this.findings.size > 0;
    this.record(() => true, certain);
    if (hasNews) this.host.checked(this);
    this.milestones.set('previewed');
    this.host.stateChanged(this);
  }

  private record(isReplaced: (path: string) => boolean, diagnostics: readonly Diagnostic[]): void {
    for (const path of [...this.findings.keys()].filter(isReplaced)) this.findings.delete(path);
    for (const [path, own] of groupBy(diagnostics, ({ file }) => file)) this.findings.set(path, own);
  }

  private finish(): void {
    this.progress?.done();
    this.progress = undefined;
    this.milestones.set('all');
  }

  private isInScope(path: string): boolean {
    const reportsClosedFiles = this.ignoresScope || this.host.settings.scope === 'workspace';
    return reportsClosedFiles && this.folders.some((folder) => isInside(path, folder));
  }

  /** A selection that a file is not built in says nothing about it, and hides none of its findings. */
  private holdsInSelectedBuild({ file, configurations }: Diagnostic): boolean {
    const selected = this.host.settings.configuration;
    const isKnown = this.workspace?.project.settings
      .configurationsOf(file)
      .some(({ name }) => name === selected);
    return !isKnown || configurations.length === 0 || configurations.includes(selected);
  }
}
