import { counted } from '../collection/counted';
import { chooseVersion } from '../collection/edits';
import type { Edit } from '../collection/fact';
import { sameValue } from '../collection/ids';
import { conflictsOf, TEXT, type Conflict } from '../collection/note';
import type { NoteType } from '../collection/note-type';
import { cardId, splitCardId } from '../collection/target';
import * as editing from '../features/edit/editing';
import { refusalOf } from '../features/edit/editing';
import type { NoteRow } from '../storage/database';
import { factsOfRow, getNoteRow } from '../storage/notes';
import type { Store } from '../storage/store';
import { dropDraft, hasChanges, keepDraft, savedDrafts } from './drafts';
import { explain } from './failure';
import { notices, type Notice } from './notices.svelte';
import type { StudyState } from './study-state.svelte';

type OpenNote = Pick<Editor, 'type' | 'row'> & { draft: editing.Draft };

/** What the editor shows, and what its buttons do. */
export class Editor {
  readonly store: Store;
  draft: editing.Draft | undefined = $state();
  type: NoteType | undefined = $state.raw();
  /** The note as it is stored; absent for a new one. */
  row: NoteRow | undefined = $state.raw();
  conflicts: Conflict[] = $state.raw([]);
  /** An unsaved draft of another card, or from another tab. */
  otherDraft: editing.Draft | undefined = $state.raw();
  problem = $state('');
  /** The card that already asks the new card's question. */
  duplicateId: string | undefined = $state();

  #study: StudyState;
  #isBusy = false;
  #openings = 0;

  constructor(study: StudyState) {
    this.#study = study;
    this.store = study.store;
  }

  get isChanged(): boolean {
    return this.draft !== undefined && hasChanges(this.draft);
  }

  get cardId(): string | undefined {
    return this.draft?.key === undefined ? undefined : cardId(this.draft.note.id, this.draft.key);
  }

  /** Shows a card, or its unsaved draft if it has one. With no id, shows a new card. */
  async open(id: string | undefined): Promise<void> {
    const kept = id && savedDrafts().findLast(({ note }) => note.id === splitCardId(id).noteId);
    await this.resume(kept || (id ? editing.draftOf(this.store, id) : undefined));
  }

  async resume(
    draft: editing.Draft | Promise<editing.Draft | undefined> | undefined,
  ): Promise<void> {
    const opening = ++this.#openings;
    await this.#trying('This card could not be opened.', async () => {
      const shown = await this.#read((await draft) ?? this.#blank());
      if (opening === this.#openings) this.#show(shown);
    });
  }

  /** Shows what has been changed elsewhere, unless that would replace something typed here. */
  async refresh(): Promise<void> {
    const { draft, cardId: id } = this;
    if (!id || this.isChanged || this.problem) return;
    await this.#trying('This card could not be read again.', async () => {
      const stored = await editing.draftOf(this.store, id);
      const shown = stored && (await this.#read(stored));
      if (shown && draft === this.draft && !this.isChanged) this.#show(shown);
    });
  }

  startNew(): void {
    this.#openings++;
    this.#show({ draft: this.#blank(), type: undefined, row: undefined });
  }

  /** Call at each change of the draft. */
  keep(): void {
    const draft = $state.snapshot(this.draft);
    if (draft && !keepDraft(draft)) this.problem = 'This browser cannot keep a draft. Save it now.';
  }

  async discard(): Promise<void> {
    const draft = $state.snapshot(this.draft);
    if (!draft) return;
    dropDraft(draft);
    await this.open(this.cardId);
    const action = { label: 'Undo', run: () => this.resume(draft) };
    notices.show({ text: 'Draft discarded.', action });
  }

  /** A new card whose question the subject has is saved only once `duplicate` says what to do. */
  async save(duplicate?: 'replace' | 'keep'): Promise<void> {
    const draft = $state.snapshot(this.draft);
    const { duplicateId } = this;
    this.duplicateId = undefined;
    if (!draft) return;
    await this.#once('The card was not saved.', async () => {
      this.problem = await refusalOf(this.store, draft.note, this.type);
      if (this.problem) return;
      if (!duplicate && draft.key === undefined)
        this.duplicateId = await editing.findDuplicate(this.store, draft);
      if (this.duplicateId) return;

      const id = await (duplicate === 'replace' && duplicateId
        ? editing.replaceDuplicate(this.store, draft, duplicateId)
        : editing.saveDraft(this.store, draft));
      await this.#afterSaving(draft, id);
      notices.show(this.#savedNotice(draft, id));
    });
  }

  async delete(): Promise<void> {
    const { draft, cardId: id } = this;
    if (!draft || !id) return this.isChanged ? this.discard() : undefined;
    await this.#once('The card was not deleted.', async () => {
      const { cards, undo } = await editing.deleteNote(this.store, draft.note.id);
      const unsaved = this.isChanged ? $state.snapshot(draft) : undefined;
      dropDraft(draft);
      this.startNew();
      this.#study.reread();
      await this.open(await this.#study.currentCardId());
      const run = async (): Promise<void> => {
        await undo();
        if (unsaved) keepDraft(unsaved);
        this.#study.showCard(id);
      };
      const text = cards > 1 ? `Deleted this note’s ${counted(cards, 'card')}.` : 'Card deleted.';
      notices.show({ text, action: { label: 'Undo', run } });
    });
  }

  async choose(version: Edit): Promise<void> {
    const { draft, cardId: id, store } = this;
    if (!draft || !id) return;
    await this.#once('Your choice was not saved.', async () => {
      const row = await getNoteRow(store.db, draft.note.id);
      if (!row) return;
      const choice = chooseVersion(store.author, factsOfRow(row), version);
      await store.write([choice]);
      const key = version.field.slice(TEXT.length);
      const [typed, opened] = [draft.note.text, draft.opened.note.text];
      // What has been typed since is newer than either version, and stays to be saved.
      if (typed[key] === opened[key]) typed[key] = String(version.value);
      opened[key] = String(version.value);
      draft.seenIds.push(choice.id, ...choice.replaces);
      this.conflicts = this.conflicts.filter((conflict) => conflict.key !== key);
    });
  }

  /** The learner may have typed on, or gone to another card, while the save was under way. */
  async #afterSaving(saved: editing.Draft, id: string): Promise<void> {
    const stored = await editing.draftOf(this.store, id);
    if (!stored) return dropDraft(saved);
    const shown = await this.#read(stored);
    const isShowing = this.draft?.id === saved.id;
    const now = isShowing
      ? $state.snapshot(this.draft)
      : savedDrafts().find(({ id }) => id === saved.id);
    const draft = { ...stored, id: saved.id };
    if (now && !sameValue(now, saved)) {
      Object.assign(draft, { note: { ...now.note, id: stored.note.id }, subject: now.subject });
    }
    keepDraft(draft);
    if (!isShowing) return this.#findOtherDraft();
    this.#show({ ...shown, draft });
    this.#study.send({ type: 'show', request: { cardId: id } });
  }

  #savedNotice(saved: editing.Draft, id: string): Notice {
    if (editing.isTypedOver(saved)) {
      const run = async (): Promise<void> => {
        this.#study.showCard(await editing.keepBoth(this.store, saved, id));
        notices.show({ text: 'The old card is back, and this is a new one.' });
      };
      return { text: 'Saved in place of the old card.', action: { label: 'Keep both', run } };
    }
    const action = { label: 'Write another', run: () => this.startNew() };
    return { text: 'Saved.', action: saved.key === undefined ? action : undefined };
  }

  #blank(): editing.Draft {
    const like = $state.snapshot(this.draft);
    return editing.newDraft(this.store.author.newId(), like?.subject ?? '', like?.note);
  }

  async #read(draft: editing.Draft): Promise<OpenNote> {
    const [type, row] = await Promise.all([
      editing.typeOf(this.store, draft.note),
      getNoteRow(this.store.db, draft.note.id),
    ]);
    return { draft, type, row };
  }

  #show(shown: OpenNote): void {
    const conflicts = shown.row ? conflictsOf(factsOfRow(shown.row)) : [];
    Object.assign(this, shown, { conflicts, problem: '' });
    this.#findOtherDraft();
  }

  #findOtherDraft(): void {
    this.otherDraft = savedDrafts().findLast(({ id }) => id !== this.draft?.id);
  }

  /** A second press while the first is being written does nothing. */
  async #once(failed: string, work: () => Promise<void>): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    await this.#trying(failed, work);
    this.#isBusy = false;
  }

  async #trying(failed: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.problem = `${failed} ${explain(error)}`;
    }
  }
}
