import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isDefined } from '../../rules/support/collections';
import { isInside } from '../host/discovery';
import { FileError, reasonOf, UsageError } from '../host/errors';
import { holdNote, settingsMistake, toEditorDiagnostic } from './diagnostics';
import type { OpenFile } from './documents/open-file';
import { OpenFiles } from './documents/open-files';
import type { Editor } from './editor';
import type { View } from './features/view';
import type { Stage } from './projects/milestones';
import type { Progress, Session, SessionHost } from './projects/session';
import { Sessions } from './projects/sessions';
import type { Status, Totals } from './protocol';
import type { FileReport, Publisher } from './publisher';
import { readSettings } from './read-settings';
import { DEFAULT_EDITOR_SETTINGS } from './settings';

export interface Need {
  readonly stage: Stage;
  /** In milliseconds. */
  readonly patience?: number;
}

/** The server's state: what is open, which projects that makes, and what the editor has been told of them. */
export class Linter implements SessionHost {
  settings = DEFAULT_EDITOR_SETTINGS;
  readonly openFiles = new OpenFiles();
  private readonly sessions = new Sessions(this);
  private readonly reports = new WeakMap<Session, Map<string, FileReport>>();
  private shownProblem: string | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly publisher: Publisher,
  ) {}

  get folders(): readonly string[] {
    return this.sessions.folders;
  }

  setFolders(folders: readonly string[]): void {
    this.sessions.setFolders(folders);
    this.regroup();
  }

  configure(section: Record<string, unknown>): void {
    const { settings, problems } = readSettings(section);
    for (const problem of problems) this.editor.showError(problem);
    const differsIn = (key: keyof typeof settings): boolean =>
      !isDeepStrictEqual(settings[key], this.settings[key]);
    const needsReopening = differsIn('rules') || differsIn('defines') || differsIn('scope');
    if (isDeepStrictEqual(settings, this.settings)) return;
    this.settings = settings;
    for (const session of this.sessions.all()) {
      if (needsReopening) session.reopen({ ignoresScope: false });
      else session.changed(0);
    }
  }

  opened(document: TextDocument): void {
    const file = this.openFiles.open(document, this.folders);
    if (!file) return;
    this.regroup();
    this.sessions.of(file)?.changed(0);
  }

  edited(uri: string): void {
    this.sessionOf(uri)?.changed(this.settings.delay);
  }

  /** Saving by hand says that the text is meant as it is, so it is checked as CI would check it. */
  savedByHand(uri: string): void {
    const file = this.openFiles.named(uri);
    if (!file) return;
    file.accept();
    this.sessions.of(file)?.changed(0);
  }

  closed(uri: string): void {
    const file = this.openFiles.close(uri);
    if (!file) return;
    this.sessions.of(file)?.changed(0);
    this.regroup();
  }

  changedOnDisk(path: string): void {
    for (const session of this.sessions.all()) session.changedOnDisk(path);
  }

  async lintWorkspace(): Promise<Totals> {
    const sessions = this.sessions.all();
    for (const session of sessions) session.reopen({ ignoresScope: true });
    await this.allChecked();
    const problem = this.problem();
    if (problem !== undefined) throw new UsageError(problem);
    const sumOf = (key: keyof Totals): number => sessions.reduce((sum, { totals }) => sum + totals[key], 0);
    return { files: sumOf('files'), markerSites: sumOf('markerSites'), findings: sumOf('findings') };
  }

  async allChecked(): Promise<void> {
    await Promise.all(this.sessions.all().map(({ milestones }) => milestones.when('all', () => undefined)));
  }

  sessionOf(uri: string): Session | undefined {
    const file = this.openFiles.named(uri);
    return file && this.sessions.of(file);
  }

  /** Answers once the latest edit is analysed as far as is needed. Gives null if patience runs out first. */
  async withView<Result>(
    uri: string,
    { stage, patience }: Need,
    answer: (view: View) => Result,
  ): Promise<Result | null> {
    const session = this.sessionOf(uri);
    if (!session) return null;
    const answerNow = (): Result | null => {
      const { openFiles, settings } = this;
      const { workspace } = session;
      const path = openFiles.named(uri)?.path;
      if (path === undefined || !workspace?.project.file(path)) return null;
      return answer({ path, session, workspace, project: workspace.project, openFiles, settings });
    };
    return session.milestones.when(stage, answerNow, patience);
  }

  dispose(): void {
    for (const session of this.sessions.all()) session.dispose();
  }

  openFilesOf(session: Session): OpenFile[] {
    return this.openFiles.all().filter((file) => this.sessions.of(file) === session);
  }

  beginProgress(): Progress {
    return this.editor.beginProgress();
  }

  log(message: string): void {
    this.editor.log(message);
  }

  checked(session: Session): void {
    this.reports.set(session, this.reportsOf(session));
    this.publish();
  }

  stateChanged(session: Session): void {
    const problem = this.problem();
    if (problem !== undefined && problem !== this.shownProblem) this.editor.showError(problem);
    if (session.failure instanceof Error && problem !== this.shownProblem) {
      this.log(session.failure.stack ?? '');
    }
    this.shownProblem = problem;
    this.editor.showStatus(this.status());
    if (session.milestones.has('previewed')) this.editor.refreshViews();
  }

  private regroup(): void {
    this.sessions.serve(this.openFiles.all());
    const roots = this.sessions.all().flatMap((session) => session.roots);
    this.editor.watchOutside(
      roots.filter((root) => existsSync(root) && !this.folders.some((folder) => isInside(root, folder))),
    );
    this.publish();
    this.editor.showStatus(this.status());
  }

  private publish(): void {
    const reports = this.sessions.all().flatMap((session) => [...(this.reports.get(session) ?? [])]);
    this.publisher.replaceAll(new Map(reports));
  }

  private reportsOf(session: Session): Map<string, FileReport> {
    const { workspace, findings, failure } = session;
    const { openFiles } = this;
    const reports = new Map<string, FileReport>();
    if (failure instanceof FileError) {
      reports.set(openFiles.uriOf(failure.file), { items: [settingsMistake(failure)] });
    }
    if (!workspace) return reports;
    for (const path of new Set([...this.openFilesOf(session).map((file) => file.path), ...findings.keys()])) {
      const items = (findings.get(path) ?? []).map((found) =>
        toEditorDiagnostic(found, workspace, openFiles),
      );
      reports.set(openFiles.uriOf(path), {
        items: [...items, holdNote(path, workspace, openFiles)].filter(isDefined),
        version: openFiles.at(path)?.document.version,
      });
    }
    return reports;
  }

  private problem(): string | undefined {
    const failure = this.sessions.all().find((session) => session.failure !== undefined)?.failure;
    if (failure === undefined) return undefined;
    return failure instanceof UsageError ? failure.message : `internal error: ${reasonOf(failure)}`;
  }

  private status(): Status {
    const sessions = this.sessions.all();
    const configurations = [...new Set(sessions.flatMap((session) => session.configurationNames))];
    const selected = configurations.find((name) => name === this.settings.configuration);
    const problem = this.problem();
    if (sessions.some((session) => session.isIndexing)) {
      return { state: 'indexing', configurations, selected };
    }
    return { state: problem === undefined ? 'ready' : 'error', problem, configurations, selected };
  }
}
