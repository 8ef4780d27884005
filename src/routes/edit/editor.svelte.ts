import { chooseVersion } from '$lib/collection/edits';
import type { Edit } from '$lib/collection/fact';
import { CLOZE, conflictsOf, isBuiltIn, TEXT, type Conflict } from '$lib/collection/note';
import type { NoteType } from '$lib/collection/note-type';
import { cardId, splitCardId } from '$lib/collection/target';
import type { NoteRow } from '$lib/storage/database';
import * as editing from '$lib/storage/manage/editing';
import { factsOfRow, getNoteRow } from '$lib/storage/notes';
import type { Store } from '$lib/storage/store';
import { explain } from '$lib/ui/failure';
import { notices } from '$lib/ui/notice.svelte';
import type { StudyState } from '$lib/ui/study-state.svelte';
import { counted } from '$lib/ui/words';
import { dropDraft, hasChanges, keepDraft, keptDrafts } from './drafts';

/** What the editor shows, and what its buttons do. */
export class Editor {
  readonly store: Store;
  draft: editing.Draft | undefined = $state();
  type: NoteType | undefined = $state.raw();
  /** The note as it is stored; absent for a new one. */
  row: NoteRow | undefined = $state.raw();
  conflicts: Conflict[] = $state.raw([]);
  /** An unsaved draft of another card. */
  otherDraft: editing.Draft | undefined = $state.raw();
  problem = $state('');
  /** The card that already asks the new card's question. */
  twinId: string | undefined = $state();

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
    const opening = ++this.#openings;
    await this.#trying('This card could not be opened.', async () => {
      const kept = id && keptDrafts().find(({ note }) => note.id === splitCardId(id).noteId);
      const draft = kept || (id && (await editing.draftOf(this.store, id))) || this.#blank();
      if (opening === this.#openings) await this.resume(draft);
    });
  }

  async resume(draft: editing.Draft): Promise<void> {
    const opening = ++this.#openings;
    const before = JSON.stringify(this.draft);
    const [type, row] = await Promise.all([
      editing.typeOf(this.store, draft.note),
      getNoteRow(this.store.db, draft.note.id),
    ]);
    // What was typed while this was being read must not be replaced.
    if (opening !== this.#openings || before !== JSON.stringify(this.draft)) return;
    this.#show(draft, type, row);
  }

  startNew(): void {
    this.#openings++;
    this.#show(this.#blank());
  }

  /** Call at each change of the draft. */
  keep(): void {
    const draft = $state.snapshot(this.draft);
    if (!draft) return;
    if (!hasChanges(draft)) dropDraft(draft.note.id);
    else if (!keepDraft(draft)) this.problem = 'This browser cannot keep a draft. Save it now.';
  }

  async discard(): Promise<void> {
    const draft = $state.snapshot(this.draft);
    if (!draft) return;
    dropDraft(draft.note.id);
    await this.open(this.cardId);
    const action = { label: 'Undo', run: () => this.resume(draft) };
    notices.show({ text: 'Draft discarded.', action });
  }

  /** A new card whose question the subject has is saved only once `twin` says what to do. */
  async save(twin?: 'replace' | 'keep'): Promise<void> {
    const draft = $state.snapshot(this.draft);
    const { twinId } = this;
    this.twinId = undefined;
    if (!draft) return;
    await this.#once('The card was not saved.', async () => {
      this.problem = await this.#refusal(draft);
      if (this.problem) return;
      if (!twin && draft.key === undefined) this.twinId = await editing.findTwin(this.store, draft);
      if (this.twinId) return;

      const id = await (twin === 'replace' && twinId
        ? editing.replaceTwin(this.store, draft, twinId)
        : editing.saveDraft(this.store, draft));
      await this.#afterSaving(draft, id);
      notices.show({ text: 'Saved.' });
    });
  }

  async delete(): Promise<void> {
    const { draft, cardId: id } = this;
    if (!draft || !id) return this.isChanged ? this.discard() : undefined;
    await this.#once('The card was not deleted.', async () => {
      const { cards, undo } = await editing.deleteNote(this.store, draft.note.id);
      const unsaved = this.isChanged ? $state.snapshot(draft) : undefined;
      dropDraft(draft.note.id);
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
      draft.note.text[key] = draft.opened.note.text[key] = String(version.value);
      draft.seenIds.push(choice.id, ...choice.replaces);
      this.conflicts = this.conflicts.filter((conflict) => conflict.key !== key);
    });
  }

  /** The learner may have typed on, or gone to another card, while the save was under way. */
  async #afterSaving(saved: editing.Draft, id: string): Promise<void> {
    const stored = await editing.draftOf(this.store, id);
    const now = $state.snapshot(this.draft);
    dropDraft(saved.note.id);
    if (!stored || now?.note.id !== saved.note.id) return;
    if (JSON.stringify(now) === JSON.stringify(saved)) await this.resume(stored);
    else
      this.draft = { ...stored, note: { ...now.note, id: stored.note.id }, subject: now.subject };
    this.#study.send({ type: 'show', wish: { cardId: id } });
  }

  async #refusal({ note }: editing.Draft): Promise<string> {
    if (isBuiltIn(note.typeId) && !note.text.question?.trim()) {
      return 'The question is empty. Write one, then save.';
    }
    if ((await editing.cardsOfNote(this.store, note)).length > 0) return '';
    return note.typeId === CLOZE || this.type?.kind === 'cloze'
      ? 'Nothing is hidden yet. Select some text and press Hide selection.'
      : 'With these fields the question would be empty. Fill one in, then save.';
  }

  #blank(): editing.Draft {
    const like = $state.snapshot(this.draft);
    return editing.newDraft(this.store.author.newId(), like?.subject ?? '', like?.note);
  }

  #show(draft: editing.Draft, type?: NoteType, row?: NoteRow): void {
    const conflicts = row ? conflictsOf(factsOfRow(row)) : [];
    Object.assign(this, { draft, type, row, conflicts, problem: '' });
    this.otherDraft = keptDrafts().findLast(({ note }) => note.id !== draft.note.id);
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
