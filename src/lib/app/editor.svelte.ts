import { counted } from '../collection/counted';
import { chooseVersion } from '../collection/edits';
import type { Edit } from '../collection/fact';
import { conflictsOf, TEXT, type Conflict } from '../collection/note';
import type { NoteType } from '../collection/note-type';
import { sameValue } from '../collection/same-value';
import { STARTER_IDS } from '../collection/starter';
import { cardId, splitCardId } from '../collection/target';
import type { CardText } from '../content/card';
import * as editing from '../features/edit/editing';
import type { NoteRow } from '../storage/database';
import { factsOfRow, getNoteRow } from '../storage/notes';
import type { Store } from '../storage/store';
import { dropDraft, hasChanges, keepDraft, savedDrafts } from './drafts';
import { explain } from './failure';
import { notices } from './notices.svelte';
import { inTurn, saveFinishedDrafts, writeDraft } from './saving';
import type { StudyState } from './study-state.svelte';

type OpenNote = Pick<Editor, 'type' | 'row'> & { draft: editing.Draft };

const RECENT_CARDS = 3;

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
  /** The cards just written, the latest first. */
  recent: (CardText & { cardId: string })[] = $state.raw([]);

  #study: StudyState;
  #isBusy = false;
  #openings = 0;
  /** The card that was opened only because it was the current one. */
  #unaskedId: string | undefined;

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

  /** Shows `id`, or else the latest unsaved draft, or else the current card. */
  async start(id: string | undefined): Promise<void> {
    const opening = this.#openings;
    await this.#trying('A card was not saved.', () => saveFinishedDrafts(this.store));
    const latest = id ? undefined : savedDrafts().at(-1);
    const wanted = latest ? undefined : (id ?? (await this.#study.currentCardId()));
    if (!id) this.#unaskedId = wanted;
    if (opening === this.#openings) await (latest ? this.resume(latest) : this.open(wanted));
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
    const untouched = this.isChanged ? undefined : this.draft;
    await this.#trying('This card could not be opened.', async () => {
      const shown = await this.#read({ ...((await draft) ?? this.#blank()), isFinished: false });
      const isTypedInto = this.draft === untouched && this.isChanged;
      if (opening === this.#openings && !isTypedInto) this.#show(shown);
    });
  }

  /** Shows what has been changed elsewhere, unless that would replace something typed here. */
  async refresh(): Promise<void> {
    const { draft, cardId: id } = this;
    if (!id || this.isChanged || this.problem) return;
    await this.#trying('This card could not be read again.', async () => {
      const stored = await editing.draftOf(this.store, await editing.successorOf(this.store, id));
      const shown = stored && (await this.#read(stored));
      if (shown && draft === this.draft && !this.isChanged) this.#show(shown);
    });
  }

  /** A starter card is set aside once the learner has cards of their own, and the editor follows. */
  async leaveStarter(currentId: string | undefined): Promise<void> {
    const isSetAside =
      STARTER_IDS.includes(this.row?.id ?? '') && this.row?.cards[0]?.status === 'removed';
    if (
      !isSetAside ||
      this.isChanged ||
      this.cardId !== this.#unaskedId ||
      this.cardId === currentId
    )
      return;
    this.#unaskedId = undefined;
    await this.open(currentId);
  }

  /** Saves what has been typed, and shows a blank card. */
  async newCard(): Promise<void> {
    if (this.isChanged) await this.#finish();
    else this.#showBlank();
  }

  /** Gives a new note another type. */
  async setType(typeId: string): Promise<void> {
    await this.#trying('The type was not changed.', async () => {
      const { recast } = await import('../features/edit/recast');
      const { draft } = this;
      const to = await recast(this.store, this.type, typeId);
      if (!draft || draft !== this.draft) return;
      [draft.note, draft.choices, this.type] = [
        to.noteFrom($state.snapshot(draft.note)),
        undefined,
        to.type,
      ];
    });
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
    if (!draft) return;
    if (draft.key === undefined) {
      const isSecondPress = !this.isChanged && this.recent.length > 0;
      return isSecondPress ? undefined : this.#finish(duplicate);
    }
    await this.#once('The card was not saved.', async () => {
      this.problem = await editing.refusalOf(this.store, draft);
      if (this.problem) return;
      const saved = await inTurn(() => writeDraft(this.store, draft));
      await this.#afterSaving(draft, saved.cardId);
      notices.show({ text: 'Saved.' });
    });
  }

  async delete(): Promise<void> {
    const { draft, cardId: id } = this;
    if (!draft || !id) return this.isChanged ? this.discard() : undefined;
    await this.#once('The card was not deleted.', async () => {
      const { cards, undo } = await editing.deleteNote(this.store, draft.note.id);
      const unsaved = this.isChanged ? $state.snapshot(draft) : undefined;
      dropDraft(draft);
      this.#showBlank();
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

  /** Shows a blank card at once, so that the next keystroke cannot land in the one being saved. */
  async #finish(duplicate?: 'replace' | 'keep'): Promise<void> {
    const draft = $state.snapshot(this.draft);
    const { store, duplicateId, type, row } = this;
    this.duplicateId = undefined;
    if (!draft || (this.problem = editing.plainRefusalOf(draft))) return;
    keepDraft({ ...draft, isFinished: true });
    this.#showBlank();
    const blank = this.draft;
    const isUntouched = (): boolean => this.draft === blank && !this.isChanged;

    const comeBack = (problem: string): void => {
      keepDraft(draft);
      if (isUntouched()) this.#show({ draft, type, row });
      else this.#findOtherDraft();
      this.problem = problem;
    };
    await inTurn(async () => {
      const refusal = await editing.refusalOf(store, draft);
      if (refusal)
        return comeBack(isUntouched() ? refusal : `The last card was not saved. ${refusal}`);
      const twinId =
        !duplicate && draft.key === undefined && (await editing.findDuplicate(store, draft));
      if (twinId && isUntouched()) {
        this.duplicateId = twinId;
        return comeBack('');
      }
      const { cardId: id } = await (duplicate === 'replace' && duplicateId
        ? editing.replaceDuplicate(store, draft, duplicateId)
        : writeDraft(store, draft));
      dropDraft(draft);
      const [text] = await editing.cardsOfNote(store, draft.note);
      const earlier = this.recent.filter(({ cardId }) => cardId !== id);
      if (text) this.recent = [{ ...text, cardId: id }, ...earlier].slice(0, RECENT_CARDS);
      this.#study.send({ type: 'show', request: { cardId: id } });
      notices.show({ text: twinId ? 'Saved. This subject had that question already.' : 'Saved.' });
    }).catch((error) => comeBack(`The card was not saved. ${explain(error)}`));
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
    if (now?.isFinished) return;
    const draft = { ...stored, id: saved.id };
    if (now && !sameValue(now, saved)) {
      const { subject, choices } = now;
      Object.assign(draft, { note: { ...now.note, id: stored.note.id }, subject, choices });
    }
    keepDraft(draft);
    if (!isShowing) return this.#findOtherDraft();
    this.#show({ ...shown, draft });
    this.#study.send({ type: 'show', request: { cardId: id } });
  }

  #showBlank(): void {
    this.#openings++;
    const draft = this.#blank();
    const type = draft.note.typeId === this.type?.id ? this.type : undefined;
    this.#show({ draft, type, row: undefined });
  }

  /** A learner's own cards do not belong in a starter card's subject. */
  #blank(): editing.Draft {
    const like = $state.snapshot(this.draft);
    const subject = like && !STARTER_IDS.includes(like.note.id) ? like.subject : '';
    return editing.newDraft(this.store.author.newId(), subject, like);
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
    this.otherDraft = savedDrafts().findLast(
      ({ id, isFinished }) => !isFinished && id !== this.draft?.id,
    );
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
