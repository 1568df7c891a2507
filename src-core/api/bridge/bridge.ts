import type { Fault } from '../../base/input-error';
import type { Work } from '../../input/project/study-schema';
import type { Command, ExportFormat } from './vocabulary';

/**
 * Bytes that main holds for the engine. Nothing changes for the user until the window adopts them, or remembers a
 * study that names their `sourceId` as an attachment.
 */
export interface Opened {
  readonly sourceId: string;
  /** The name of the file that the user chose, without its folder. */
  readonly name: string;
  /** Whether the user gave several files or a folder, which have yet to be sorted. */
  readonly isSeveral?: boolean;
  /** Present for a project and for recovered work. */
  readonly work?: Work;
  /** The work was never saved: it comes back after a crash. */
  readonly recovered?: boolean;
}

/** Files of a source, by their places in it. With no places, all of them. */
export interface SourcePart {
  readonly sourceId: string;
  readonly members?: readonly number[];
}

export interface RecentFile {
  readonly id: string;
  readonly name: string;
  /** This is for display only. */
  readonly folder: string;
}

export interface Written {
  readonly name: string;
}

export type Reply<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly fault: Fault };

/** What the window may ask of main. A result of `undefined` from a dialog means that the user cancelled. */
export interface Calls {
  /** Sent once the window listens. Files that wait to be opened then arrive as `opened` events. */
  ready(): { version: string; recent: readonly RecentFile[] };
  chooseFile(input: { kind: 'network' | 'species'; several?: boolean }): Opened | undefined;
  /** Data to add: several files or a folder, with their companions, as one source. */
  chooseFiles(input: { folder?: boolean }): Opened | undefined;
  /** Some of the files of a source as a source of their own. A project among them is opened if it is picked alone. */
  pickFiles(input: SourcePart & { name?: string }): Opened;
  /** Files that came at different times, as one source. */
  joinFiles(input: { parts: readonly SourcePart[] }): Opened;
  openRecent(input: { id: string }): Opened;
  /** Pasted text and bundled examples. */
  openText(input: { name: string; text: string }): Opened;
  /** Reads the adopted file from disk again. */
  reopen(): Opened;
  /** Makes a source that was read well the open one. Asks about unsaved work first; false if the user keeps it. */
  adopt(input: { sourceId: string }): boolean;
  /** Makes a source the open one in place of the last, whose work goes on with it as this `Work`, so nothing is asked. */
  replaceSource(input: { sourceId: string; json: string }): void;
  /** Back to the welcome view, with the same question. */
  close(): boolean;
  /**
   * After `adopt` and after every change. Main keeps it against a crash and for the unsaved prompt.
   * `json` is a `Work`: as objects, a large species table would hold up the window on its way out.
   */
  remember(input: { json: string; dirty: boolean }): void;
  save(input: Work & { as: boolean }): Written | undefined;
  /** `name` has no extension. */
  exportFile(input: {
    name: string;
    format: ExportFormat;
    content: Uint8Array | string;
  }): Written | undefined;
  exportPdf(input: { name: string; html: string }): Written | undefined;
  /** Shows the last exported file in its folder. */
  revealExport(): void;
  readClipboard(): string;
  writeClipboard(input: { text: string }): void;
  enableCommands(input: { enabled: readonly Command[] }): void;
}

/** What main tells the window unasked. */
export interface Events {
  command: Command;
  /** A file was opened by a double-click, the command line, the recent menu or recovery. */
  opened: Reply<Opened>;
  recent: readonly RecentFile[];
  /** The adopted file on disk. The window's copy is unharmed. */
  sourceChanged: { readonly name: string; readonly change: 'changed' | 'deleted' };
  /** Something to tell the user, such as `engine-restarted`, `window-restarted` or `settings-damaged`. */
  trouble: Fault;
}

export type JobEnd<Output> =
  | { readonly kind: 'done'; readonly output: Output }
  /** A newer job took the slot. */
  | { readonly kind: 'replaced' }
  /** Stopped before it had anything to return. */
  | { readonly kind: 'stopped' }
  | { readonly kind: 'failed'; readonly fault: Fault };

interface JobOptions<Progress> {
  /** One job runs in a slot at a time. The slot `answer` has a thread to itself: the one that last served `open`. */
  readonly slot: string;
  readonly onProgress?: (progress: Progress) => void;
}

type JobTable<Jobs> = Record<keyof Jobs, { input: unknown; progress: unknown; output: unknown }>;

/** Every message between the window and main. The preload script offers it as `window.netpd`. */
export interface Bridge<Jobs extends JobTable<Jobs>> {
  call<Name extends keyof Calls>(
    name: Name,
    ...input: Parameters<Calls[Name]>
  ): Promise<Reply<ReturnType<Calls[Name]>>>;
  /** Returns the function that ends the listening. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void;
  /** Files and folders, with their companions, as one source. */
  openDropped(...files: File[]): Promise<Reply<Opened>>;
  run<Name extends keyof Jobs & string>(
    name: Name,
    input: Jobs[Name]['input'],
    options: JobOptions<Jobs[Name]['progress']>,
  ): Promise<JobEnd<Jobs[Name]['output']>>;
  /** Asks the job in a slot to end with its best so far. */
  stop(slot: string): void;
}
