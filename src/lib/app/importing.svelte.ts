import type { Progress, TaskContext } from '../collection/task-context';
import type { ImportChoices } from '../features/import/import-deck';
import type { Preview } from '../features/import/import-preview';
import { emptyResult, type ImportResult } from '../features/import/import-result';
import { joinResults } from '../features/import/join-results';
import { nameFromFile } from '../formats/file-info';
import { readChoicesOf } from '../formats/reading';
import { runOnce, taskRunner } from '../workers/calls';
import type { ImportRequest } from '../workers/tasks/import';
import { explain } from './failure';
import { Job } from './job.svelte';
import { notices } from './notices.svelte';

/** Something to import. */
export interface Source {
  file: Blob;
  /** What a new deck is called. */
  name: string;
  /** The heading of its preview. */
  title: string;
  /** The text, if it is being typed or pasted. The preview then follows it. */
  pasted?: string;
  /** Choices that are made before the preview opens. */
  choices?: ImportChoices;
  /** Called once all of it is imported, with the choices that were made. */
  onimported?(choices: ImportChoices, result: ImportResult): unknown;
}

const TYPING_PAUSE_MS = 150;

/** Whether the preview's defaults leave the learner nothing to weigh. */
function isClear(preview: Preview | undefined): boolean {
  if (preview?.kind !== 'deck' || preview.problem || preview.doubts.length > 0) return false;
  return !preview.known?.isLikely || preview.known.id === preview.newId;
}

let lastFileId = 0;

/** One file of an import, with what was chosen for it and what came of reading it. */
export class Entry {
  readonly fileId = ++lastFileId;
  choices: ImportChoices = $state.raw({});
  preview: Preview | undefined = $state.raw();
  failure = $state('');
  /** Its preview does not show its choices yet. */
  isStale = true;

  readonly source: Source;

  constructor(source: Source) {
    this.source = source;
    this.choices = source.choices ?? {};
  }

  take(preview: Preview): void {
    this.preview = preview;
    if (preview.kind === 'deck') this.choices = { ...this.choices, ...preview.lastRoles };
  }

  /** Why it cannot be imported. */
  get problem(): string | undefined {
    return this.failure || (this.preview?.kind === 'deck' ? this.preview.problem : undefined);
  }

  get request(): ImportRequest {
    const { fileId, source, choices } = this;
    return { fileId, file: source.file, name: source.name, choices };
  }
}

/** One import, from its preview to its result. It goes on when the learner leaves the screen. */
class Importing {
  /** Each becomes a deck of its own. */
  entries: Entry[] = $state.raw([]);
  shown: Entry | undefined = $state.raw();
  stage: 'idle' | 'reading' | 'importing' = $state('idle');
  #readProgress: Progress | undefined = $state.raw();
  result: ImportResult | undefined = $state.raw();
  #failure = $state('');
  /** The panel in which the import began, which also keeps its result. */
  place: 'add' | 'follow' = $state('add');

  #tasks = taskRunner('import');
  #previewing: Promise<void> = Promise.resolve();
  /** Counts previews, so that the answer to an earlier one is dropped. */
  #turn = 0;
  #job = new Job();

  get source(): Source | undefined {
    return this.shown?.source;
  }

  get preview(): Preview | undefined {
    return this.shown?.preview;
  }

  get choices(): ImportChoices {
    return this.shown?.choices ?? {};
  }

  get failure(): string {
    return this.#failure || (this.shown?.failure ?? '');
  }

  get progress(): Progress | undefined {
    return this.stage === 'importing' ? this.#job.progress : this.#readProgress;
  }

  /** Starts the worker while the learner is still looking for a file. */
  prepare(): void {
    // A preview meets the same failure, and shows it.
    this.#tasks.run('start', undefined).catch(() => undefined);
  }

  openFiles(files: readonly File[]): void {
    this.open(...files.map((file) => ({ file, name: nameFromFile(file.name), title: file.name })));
  }

  open(...sources: Source[]): void {
    if (this.stage === 'importing') {
      return notices.show({ text: 'Wait for this import to end, or cancel it.' });
    }
    const entries = sources.map((source) => new Entry(source));
    const [first] = entries;
    if (!first) return;
    if (first.source.pasted && this.source?.pasted) {
      first.choices = { ...this.choices, parted: undefined };
      first.preview = this.preview;
    } else if (this.stage === 'reading') this.#tasks.close();
    this.entries = entries;
    this.shown = first;
    this.place = first.choices.addressId ? 'follow' : 'add';
    this.result = undefined;
    this.#previewing = this.#loadPreviews(first.source.pasted ? TYPING_PAUSE_MS : 0);
  }

  /** Goes on to import it, unless its preview has something to ask. Says whether it did. */
  async openAndImport(source: Source): Promise<boolean> {
    this.open(source);
    await this.#previewing;
    if (this.source !== source || !isClear(this.preview)) return false;
    await this.confirm();
    return true;
  }

  show(entry: Entry): void {
    this.shown = entry;
  }

  choose(change: ImportChoices): void {
    if (!this.shown) return;
    // Rows that were told apart from their cards are those of one reading.
    const isReread = Object.keys(readChoicesOf({})).some((key) => key in change);
    this.shown.choices = { ...this.choices, ...(isReread && { parted: undefined }), ...change };
    this.shown.isStale = true;
    this.#previewing = this.#loadPreviews(TYPING_PAUSE_MS);
  }

  /** Stops an import, which keeps what it has written, or else drops the preview. */
  cancel(): void {
    if (this.#job.progress) this.#job.cancel();
    else this.#close();
  }

  async confirm(): Promise<void> {
    await this.#job.run(async (context) => {
      do await this.#previewing;
      while (this.stage === 'reading');
      const sound = this.entries.filter((entry) => entry.preview && !entry.problem);
      if (sound.length > 0) await this.#importAll(sound, context);
      else this.#failure = this.shown?.problem ?? '';
    });
  }

  async bringBack(): Promise<void> {
    const { result } = this;
    if (!result) return;
    try {
      await runOnce('change', 'restore', result.inTrash);
      const added = { ...result.added, count: result.added.count + result.inTrash.length };
      this.result = { ...result, added, inTrash: [] };
    } catch (error) {
      this.#failure = `The cards are still in the trash. ${explain(error)}`;
    }
  }

  async #importAll(sound: Entry[], context: TaskContext): Promise<void> {
    const warnings = this.entries
      .filter((entry) => !sound.includes(entry))
      .map(({ source, problem }) => `${source.title} was not imported. ${problem}`);
    let result: ImportResult = { ...emptyResult(), warnings };
    this.stage = 'importing';
    this.result = undefined;
    this.#failure = '';
    try {
      for (const entry of sound) {
        this.shown = entry;
        // An earlier file may have brought the deck that this one is an edition of.
        if (entry !== sound[0]) entry.take(await this.#tasks.run('preview', entry.request));
        result = joinResults(result, await this.#import(entry, context));
        if (result.stopped) break;
        if (entry !== sound.at(-1)) this.entries = this.entries.filter((one) => one !== entry);
      }
      this.result = result;
    } catch (error) {
      if (context.signal.aborted) this.result = { ...result, stopped: 'cancelled' };
      else this.#failure = explain(error);
    }
    // The preview stays after an import that was cut short, so that Import completes it.
    if (this.result && !this.result.stopped) return this.#close();
    this.stage = 'idle';
  }

  async #import(entry: Entry, context: TaskContext): Promise<ImportResult> {
    const deck = entry.preview?.kind === 'deck' ? entry.preview : undefined;
    entry.choices = { ...entry.choices, deckId: deck?.deckId };
    const result = await this.#tasks.run('import', entry.request, context);
    if (!result.stopped)
      await entry.source.onimported?.({ ...entry.choices, ...deck?.kept }, result);
    return result;
  }

  async #loadPreviews(afterMs: number): Promise<void> {
    const turn = ++this.#turn;
    this.stage = 'reading';
    this.#failure = '';
    this.#readProgress = undefined;
    if (afterMs > 0) await new Promise((resolve) => setTimeout(resolve, afterMs));
    for (const entry of this.entries.filter(({ isStale }) => isStale)) {
      if (turn !== this.#turn) return;
      entry.failure = '';
      try {
        const progress = (now: Progress): Progress => (this.#readProgress = now);
        const preview = await this.#tasks.run('preview', entry.request, { progress });
        if (turn === this.#turn) entry.take(preview);
      } catch (error) {
        if (turn === this.#turn) entry.failure = explain(error);
      }
      if (turn === this.#turn) entry.isStale = false;
    }
    if (turn === this.#turn) this.stage = 'idle';
  }

  /** Ending the worker frees the deck's memory. */
  #close(): void {
    this.#turn++;
    this.#tasks.close();
    this.entries = [];
    this.shown = undefined;
    this.stage = 'idle';
    this.#failure = '';
  }
}

export const importing = new Importing();
