import type { Report } from '../findings/diagnostic';
import { type Digest, digestBytes, haveSameWords } from '../index/digest';
import { SourceFile } from '../index/source-file';
import type { Parser } from '../syntax/parser';
import { Analysis } from './analysis';
import { carryOver } from './file-edits';
import { DEFAULT_SETTINGS, type Settings } from './settings';

/** A set of source files and their findings. It reads nothing itself: hosts hand it digests and text. */
export class Project {
  private readonly files = new Map<string, SourceFile>();
  private current: Analysis | undefined;

  constructor(
    private readonly parser: Parser,
    private currentSettings: Settings = DEFAULT_SETTINGS,
  ) {}

  get settings(): Settings {
    return this.currentSettings;
  }

  set settings(settings: Settings) {
    this.currentSettings = settings;
    this.current = undefined;
  }

  /** Work on it may be outstanding; see `Analysis.steps`. */
  get analysis(): Analysis {
    return (this.current ??= new Analysis([...this.files.values()], this.currentSettings, this.parser));
  }

  file(path: string): SourceFile | undefined {
    return this.files.get(path);
  }

  /** Adds a file whose text is loaded only if the analysis comes to need it. */
  addFile(path: string, digest: Digest, load: (path: string) => string): void {
    this.files.set(path, new SourceFile(path, digest, load));
    this.current = undefined;
  }

  removeFile(path: string): void {
    if (this.files.delete(path)) this.current = undefined;
  }

  /** Adds or changes a file. An edit re-analyses only what it can affect. */
  setText(path: string, text: string): void {
    const digest = digestBytes(path, Buffer.from(text));
    const file = this.files.get(path);
    if (!file) {
      this.addFile(path, digest, () => text);
    } else if (!this.tryToAbsorb(file, text, digest)) {
      file.replace(text, digest);
      this.current = undefined;
    }
  }

  report(isReported: (path: string) => boolean = () => true): Report {
    return this.analysis.report(isReported);
  }

  private tryToAbsorb(file: SourceFile, text: string, digest: Digest): boolean {
    const before = file.digest;
    const isUsable = (version: Digest): boolean => version.problem === undefined && !version.isSdk;
    if (!this.current || !isUsable(before) || !isUsable(digest)) return false;
    // Text that was never loaded would be read from the disk now, and may not be what the digest describes.
    if (file.text === text) return haveSameWords(before, digest);
    const { includes } = this.current.program.index;
    const visible = includes.visibleFrom(file).all();

    const edit = carryOver(file, text);
    file.replace(text, digest, edit.outline);
    if (!includes.seesTheSame(file, visible) || !this.current.absorb(file, edit)) this.current = undefined;
    return true;
  }
}
