import {
  type Connection,
  type Diagnostic,
  type DocumentDiagnosticReport,
  DocumentDiagnosticReportKind,
  type PreviousResultId,
  type WorkspaceDiagnosticReport,
} from 'vscode-languageserver';

export interface FileReport {
  readonly items: Diagnostic[];
  /** Of the open document that it is about. */
  readonly version?: number;
}

interface Entry extends FileReport {
  readonly fingerprint: string;
  readonly resultId: string;
}

const CLEAN: Entry = { items: [], fingerprint: '[]', resultId: 'clean' };

/** Holds the diagnostics as the editor is to have them, and pushes them or answers its pulls. */
export class Publisher {
  private readonly entries = new Map<string, Entry>();
  private lastResultId = 0;

  constructor(
    private readonly connection: Connection,
    private readonly mode: { readonly isPulled: boolean; readonly canRefresh: boolean },
  ) {}

  /** Files that `reports` lacks are clean. */
  replaceAll(reports: ReadonlyMap<string, FileReport>): void {
    const uris = [...new Set([...reports.keys(), ...this.entries.keys()])];
    const changed = uris.filter((uri) => this.replace(uri, reports.get(uri)));
    if (changed.length > 0 && this.mode.isPulled && this.mode.canRefresh) {
      this.connection.languages.diagnostics.refresh();
    }
  }

  reportOn(uri: string, previousResultId: string | undefined): DocumentDiagnosticReport {
    const { items, resultId } = this.entries.get(uri) ?? CLEAN;
    return resultId === previousResultId
      ? { kind: DocumentDiagnosticReportKind.Unchanged, resultId }
      : { kind: DocumentDiagnosticReportKind.Full, resultId, items };
  }

  reportOnAll(previous: readonly PreviousResultId[]): WorkspaceDiagnosticReport {
    const known = new Map(previous.map(({ uri, value }) => [uri, value]));
    const uris = [...new Set([...this.entries.keys(), ...known.keys()])];
    return {
      items: uris.map((uri) => ({
        ...this.reportOn(uri, known.get(uri)),
        uri,
        version: this.entries.get(uri)?.version ?? null,
      })),
    };
  }

  /** Says whether the diagnostics differ from those before. */
  private replace(uri: string, report: FileReport | undefined): boolean {
    const { items, version } = report ?? CLEAN;
    const before = this.entries.get(uri) ?? CLEAN;
    const fingerprint = JSON.stringify(items);
    const isChanged = fingerprint !== before.fingerprint;
    const resultId = isChanged ? String(++this.lastResultId) : before.resultId;
    if (report) this.entries.set(uri, { items, version, fingerprint, resultId });
    else this.entries.delete(uri);

    const isNewVersion = version !== undefined && version !== before.version;
    if (!this.mode.isPulled && (isChanged || isNewVersion)) {
      void this.connection.sendDiagnostics({ uri, version, diagnostics: items });
    }
    return isChanged;
  }
}
