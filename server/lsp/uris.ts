import { URI } from 'vscode-uri';
import { withForwardSlashes } from '../sources/paths';

const DRIVE = /^[a-z](?=:)/;

/**
 * The analysis's name for a file on disk, or undefined for a document that has none. Editors spell one Windows file as
 * `file:///c%3A/…` or `file:///C:/…`; both give `C:/…`.
 */
export function pathOfUri(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  if (parsed.scheme !== 'file') return undefined;
  const path = withForwardSlashes(parsed.fsPath).replace(DRIVE, (letter) => letter.toUpperCase());
  return path.replace(/(?<=[^:])\/$/, '');
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}
