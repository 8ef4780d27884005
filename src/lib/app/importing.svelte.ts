import type { Progress, TaskContext } from '../collection/task-context';
import type { ImportChoices } from '../features/import/import-deck';
import type { Preview } from '../features/import/import-preview';
import { emptyResult, type ImportResult } from '../features/import/import-result';
import { nameFromFile } from '../formats/file-info';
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

/** One import, from its preview to its result. It goes on when the learner leaves the screen. */
class Importing {
  source: Source | undefined = $state.raw();
  choices: ImportChoices = $state.raw({});
  preview: Preview | undefined = $state.raw();
  stage: 'idle' | 'reading' | 'importing' = $state('idle');
  #readProgress: Progress | undefined = $state.raw();
  result: ImportResult | undefined = $state.raw();
  failure = $state('');
  /** The panel in which the import began, which also keeps its result. */
  place: 'add' | 'follow' = $state('add');

  #tasks = taskRunner('import');
  #fileId = 0;
  #previewing: Promise<void> = Promise.resolve();
  /** Counts previews, so that the answer to an earlier one is dropped. */
  #turn = 0;
  #job = new Job();

  get progress(): Progress | undefined {
    return this.stage === 'importing' ? this.#job.progress : this.#readProgress;
  }

  /** Starts the worker while the learner is still looking for a file. */
  prepare(): void {
    // A preview meets the same failure, and shows it.
    this.#tasks.run('start', undefined).catch(() => undefined);
  }

  openFile(file: File): void {
    this.open({ file, name: nameFromFile(file.name), title: file.name });
  }

  open(source: Source): void {
    if (this.stage === 'importing') {
      return notices.show({ text: 'Wait for this import to end, or cancel it.' });
    }
    if (!(source.pasted && this.source?.pasted)) {
      if (this.stage === 'reading') this.#tasks.close();
      this.choices = source.choices ?? {};
      this.preview = undefined;
    }
    this.source = source;
    this.place = source.choices?.addressId ? 'follow' : 'add';
    this.result = undefined;
    this.#fileId++;
    this.#previewing = this.#loadPreview(source.pasted ? TYPING_PAUSE_MS : 0);
  }

  /** Goes on to import it, unless its preview has something to ask. Says whether it did. */
  async openAndImport(source: Source): Promise<boolean> {
    this.open(source);
    await this.#previewing;
    if (this.source !== source || !isClear(this.preview)) return false;
    await this.confirm();
    return true;
  }

  choose(change: ImportChoices): void {
    this.choices = { ...this.choices, ...change };
    this.#previewing = this.#loadPreview(TYPING_PAUSE_MS);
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
      const { source, preview } = this;
      if (!source || !preview || this.failure) return;
      if (preview.kind === 'deck' && preview.problem) this.failure = preview.problem;
      else await this.#import(source, preview, context);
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
      this.failure = `The cards are still in the trash. ${explain(error)}`;
    }
  }

  async #import(source: Source, preview: Preview, context: TaskContext): Promise<void> {
    const choices = preview.kind === 'deck' ? { ...this.choices, deckId: preview.deckId } : {};
    this.stage = 'importing';
    this.result = undefined;
    try {
      const result = await this.#tasks.run(
        'import',
        { ...this.#request(source), choices },
        context,
      );
      if (!result.stopped) await source.onimported?.(choices, result);
      this.result = result;
    } catch (error) {
      if (context.signal.aborted) this.result = { ...emptyResult(), stopped: 'cancelled' };
      else this.failure = explain(error);
    }
    // The preview stays after an import that was cut short, so that Import completes it.
    if (this.result && !this.result.stopped) return this.#close();
    this.choices = choices;
    this.stage = 'idle';
  }

  #request({ file, name }: Source): ImportRequest {
    return { fileId: this.#fileId, file, name, choices: this.choices };
  }

  async #loadPreview(afterMs: number): Promise<void> {
    const turn = ++this.#turn;
    this.stage = 'reading';
    this.failure = '';
    this.#readProgress = undefined;
    if (afterMs > 0) await new Promise((resolve) => setTimeout(resolve, afterMs));
    if (turn !== this.#turn || !this.source) return;
    try {
      const progress = (now: Progress): Progress => (this.#readProgress = now);
      const preview = await this.#tasks.run('preview', this.#request(this.source), { progress });
      if (turn === this.#turn) this.preview = preview;
    } catch (error) {
      if (turn === this.#turn) this.failure = explain(error);
    }
    if (turn === this.#turn) this.stage = 'idle';
  }

  /** Ending the worker frees the deck's memory. */
  #close(): void {
    this.#turn++;
    this.#tasks.close();
    this.source = this.preview = undefined;
    this.stage = 'idle';
    this.failure = '';
  }
}

export const importing = new Importing();
