/* eslint-disable svelte/prefer-svelte-reactivity -- the sets here only weed out repeats */
import { counted } from '../collection/counted';
import { CLOZE } from '../collection/note';
import {
  idsWithin,
  parsePath,
  pathKey,
  pathText,
  DEFAULT_SUBJECT,
  type Subject,
} from '../collection/subjects';
import { changeCards, noteIdsOf } from '../features/edit/change-cards';
import { subjectAt } from '../features/edit/change-subject';
import { deleteNote, type Draft } from '../features/edit/editing';
import { addRows, hasDeletion } from '../features/edit/listed-notes';
import type { PastedRows } from '../formats/pasted-rows';
import { getSubjectTree } from '../storage/things';
import { taskRunner } from '../workers/calls';
import { changeMany, rewriteMany } from './changing';
import { dropDraft, keepDraft } from './drafts';
import { explain } from './failure';
import { Job } from './job.svelte';
import { notices } from './notices.svelte';
import { inTurn, saveFinishedDrafts, writeDraft } from './saving';
import type { StudyState } from './study-state.svelte';

/** One subject's notes as a list. It holds their ids alone, and rows read their own notes. */
export class CardList {
  /** The subject's path. It is empty until a new subject has been named. */
  name = $state('');
  /** Absent until it has had a card. */
  subject: Subject | undefined = $state.raw();
  noteIds: string[] = $state.raw([]);
  isLoaded = $state(false);
  /** Goes up when the rows may say something else. */
  revision = $state(0);
  problem = $state('');
  /** What the reader of the last paste doubted or left out. */
  remarks: string[] = $state.raw([]);
  readonly pasting = new Job();

  #study: StudyState;
  #tasks = taskRunner('search');
  /** The cards added since the subject was named. */
  #addedIds: string[] = [];

  constructor(study: StudyState) {
    this.#study = study;
  }

  /** `onnamed` is called before the rows are read, which takes a moment in a large collection. */
  open(subjectId: string, onnamed: () => void): Promise<void> {
    return this.#trying('This subject could not be opened.', async () => {
      const { store } = this.#study;
      await saveFinishedDrafts(store);
      const subject = (await getSubjectTree(store.db)).byId.get(subjectId);
      if (subject) this.name = pathText(subject.path);
      onnamed();
      await this.#load();
    });
  }

  /** Shows another subject. Cards that were written before any was named come along. */
  rename(name: string): Promise<void> {
    const [wasUnnamed, { store }] = [this.name === '', this.#study];
    this.name = pathText(parsePath(name));
    return this.#trying('This subject could not be opened.', async () => {
      await inTurn(async () => {
        const cardIds = this.#addedIds.splice(0);
        if (!wasUnnamed || cardIds.length === 0) return;
        await changeCards(store, cardIds, {
          kind: 'move',
          subjectId: await subjectAt(store, name),
        });
      });
      await this.#load();
    });
  }

  reload(): Promise<void> {
    return this.#trying('This subject could not be read again.', () => this.#load());
  }

  /** Until it is stored it is a draft, so that a reload or a failure does not lose it. */
  add(typed: Draft): Promise<void> {
    const note = hasDeletion(typed.note) ? { ...typed.note, typeId: CLOZE } : typed.note;
    const draft = { ...typed, note, subject: this.name, isFinished: true };
    keepDraft(draft);
    return this.#trying(
      'A card was not saved. It is kept as a draft, and will be tried again.',
      () =>
        inTurn(async () => {
          const { cardId } = await writeDraft(this.#study.store, draft);
          dropDraft(draft);
          await this.#append([cardId]);
        }),
    );
  }

  async paste({ rows, remarks }: PastedRows): Promise<void> {
    const cardIds: string[] = [];
    const { name } = this;
    this.remarks = remarks;
    await this.pasting.run(
      ({ signal, progress }) =>
        inTurn(async () => {
          for await (const added of addRows(this.#study.store, rows, name)) {
            cardIds.push(...added);
            await this.#append(added);
            progress({ done: Math.min(cardIds.length, rows.length), total: rows.length });
            signal.throwIfAborted();
          }
        }),
      { failed: 'Not every row was added.' },
    );
    if (cardIds.length === 0) return;
    const run = async (): Promise<void> => {
      this.remarks = [];
      await changeMany(cardIds, { kind: 'delete' });
    };
    notices.show({
      text: `Added ${counted(cardIds.length, 'card')}.`,
      action: { label: 'Undo', run },
    });
  }

  delete(noteId: string): Promise<void> {
    return this.#trying('The card was not deleted.', async () => {
      const { undo } = await inTurn(() => deleteNote(this.#study.store, noteId));
      this.noteIds = this.noteIds.filter((id) => id !== noteId);
      this.changed();
      notices.show({
        text: 'Card deleted.',
        action: { label: 'Undo', run: () => undo().then(() => this.reload()) },
      });
    });
  }

  async swap(noteIds = this.noteIds): Promise<void> {
    await inTurn(() => rewriteMany(noteIds, { kind: 'swap' }));
  }

  /** Call once a row has been saved. It may be the card that is being studied. */
  changed(): void {
    this.revision++;
    this.#study.reread();
  }

  untilSaved(): Promise<void> {
    return inTurn(async () => {});
  }

  close(): void {
    this.#tasks.close();
  }

  async #append(cardIds: string[]): Promise<void> {
    this.#addedIds.push(...cardIds);
    this.noteIds = [...new Set([...this.noteIds, ...noteIdsOf(cardIds)])];
    this.subject ??= await this.#findSubject();
    this.#study.reread();
  }

  async #findSubject(): Promise<Subject | undefined> {
    const { byKey } = await getSubjectTree(this.#study.store.db);
    return byKey.get(pathKey(parsePath(this.name || DEFAULT_SUBJECT)));
  }

  async #load(): Promise<void> {
    const [{ name }, addedBefore] = [this, this.#addedIds.length];
    const subject = await this.#findSubject();
    let cardIds: string[] = [];
    if (subject) {
      await this.#tasks.run('forget', undefined);
      cardIds = await this.#tasks.run('cardIds', { text: '', subjectIds: idsWithin(subject) });
    }
    if (name !== this.name) return;
    const addedSince = this.#addedIds.slice(addedBefore);
    if (subject || addedSince.length === 0) this.subject = subject;
    this.noteIds = noteIdsOf([...cardIds, ...addedSince]);
    this.isLoaded = true;
    this.changed();
  }

  async #trying(failed: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if ((error as Error).name !== 'AbortError') this.problem = `${failed} ${explain(error)}`;
    }
  }
}
