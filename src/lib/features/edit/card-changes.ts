import { ownEdit } from '../../collection/edits';
import {
  newFact,
  type Author,
  type Edit,
  type Fact,
  type Reset,
  type SetDue,
} from '../../collection/fact';
import { latestEventIds } from '../../collection/history';
import { openCard, readNote, TAG, type NoteFacts } from '../../collection/note';
import { studyDay } from '../../collection/study-day';
import { deletion, restoration } from '../../collection/trash';
import { isLive, type Card } from '../../study/card';
import { keysTrashedWith } from '../../study/card-rules';
import { newUndo } from '../../study/schedule/review';

/** Something that can be done to many cards at once. */
export type CardChange =
  | { kind: 'move'; subjectId: string }
  | { kind: 'tag' | 'untag'; tags: string[] }
  | { kind: 'suspend' | 'unsuspend' | 'reset' | 'delete' | 'restore' }
  /** 0 takes the flag off. */
  | { kind: 'flag'; flag: number }
  /** Keeps the card out of that day's rounds. `null` lets it in again. */
  | { kind: 'bury'; day: number | null }
  | { kind: 'due'; day: number }
  /** Takes back a reset or a due date. */
  | { kind: 'undo'; eventId: string }
  /** Leaves it to the deck's author again whether the card is in the deck. */
  | { kind: 'remove' };

interface Outcome {
  facts: Fact[];
  /** The change that takes this one back. */
  inverse: CardChange;
}

/** What a change does to one card of a note: nothing, if the card is already as wanted. */
function outcomeOf(
  author: Author,
  note: NoteFacts,
  card: Card,
  change: CardChange,
): Outcome | undefined {
  const held = openCard(note, card.key);
  switch (change.kind) {
    case 'move': {
      if (card.subjectId === change.subjectId) return undefined;
      const facts = [ownEdit(author, held, 'subject', change.subjectId)];
      return { facts, inverse: { kind: 'move', subjectId: card.subjectId } };
    }
    case 'tag':
    case 'untag': {
      const isOn = change.kind === 'tag';
      const had = readNote(note).tags;
      const tags = change.tags.filter((tag) => had.includes(tag) !== isOn);
      if (tags.length === 0) return undefined;
      const facts = tags.map((tag) => ownEdit(author, note, TAG + tag, isOn));
      return { facts, inverse: { kind: isOn ? 'untag' : 'tag', tags } };
    }
    case 'suspend':
    case 'unsuspend': {
      const isOn = change.kind === 'suspend';
      if (card.status !== (isOn ? 'active' : 'suspended')) return undefined;
      const facts = [ownEdit(author, held, 'suspended', isOn)];
      return { facts, inverse: { kind: isOn ? 'unsuspend' : 'suspend' } };
    }
    case 'flag': {
      if ((card.flag ?? 0) === change.flag) return undefined;
      const facts = [ownEdit(author, held, 'flag', change.flag)];
      return { facts, inverse: { kind: 'flag', flag: card.flag ?? 0 } };
    }
    case 'bury': {
      if ((card.buriedDay ?? null) === change.day) return undefined;
      const facts = [ownEdit(author, held, 'buriedDay', change.day)];
      return { facts, inverse: { kind: 'bury', day: card.buriedDay ?? null } };
    }
    case 'reset': {
      if (card.schedule.kind === 'new') return undefined;
      const fact = newFact(author, 'reset', held.about);
      const reset: Reset = { ...fact, saw: latestEventIds(held.facts), day: studyDay(fact.atMs) };
      return { facts: [reset], inverse: { kind: 'undo', eventId: reset.id } };
    }
    case 'due': {
      const fact = newFact(author, 'due', held.about);
      const due: SetDue = {
        ...fact,
        saw: latestEventIds(held.facts),
        day: studyDay(fact.atMs),
        dueDay: change.day,
      };
      return { facts: [due], inverse: { kind: 'undo', eventId: due.id } };
    }
    case 'undo':
      return {
        facts: [newUndo(author, { id: change.eventId, about: held.about })],
        inverse: change,
      };
    case 'remove': {
      const edit: Edit = { ...ownEdit(author, note, 'removed', true), followsSource: true };
      return { facts: [edit], inverse: { kind: 'restore' } };
    }
    case 'delete':
      if (!isLive(card) && card.status !== 'removed') return undefined;
      return { facts: [], inverse: { kind: 'restore' } };
    case 'restore':
      // A person's own version is shown before any that a later edition brings.
      if (card.status === 'removed') {
        return { facts: [ownEdit(author, note, 'removed', false)], inverse: { kind: 'remove' } };
      }
      // Its facts depend on which of its siblings come back too.
      return card.status === 'trashed' ? { facts: [], inverse: { kind: 'delete' } } : undefined;
  }
}

interface CardStep {
  card: Card;
  change: CardChange;
}

/** The facts that make one kind of change to cards of a note, and the steps that undo them. */
export function changeNote(
  author: Author,
  note: NoteFacts,
  steps: readonly CardStep[],
  cards: readonly Card[],
): { facts: Fact[]; undo: CardStep[] } {
  const done = steps.flatMap(({ card, change }) => {
    const outcome = outcomeOf(author, note, card, change);
    return outcome ? [{ card, ...outcome }] : [];
  });
  const undo = done.map(({ card, inverse }) => ({ card, change: inverse }));
  const kind = steps[0]?.change.kind;
  const trashed = done.flatMap(({ card }) => keysTrashedWith(note, card.key, cards));
  if (kind === 'delete') return { facts: deletion(author, note, trashed), undo };
  if (kind === 'restore' && done.some(({ card }) => card.status === 'trashed')) {
    const keys = new Set([...trashed, ...done.map(({ card }) => card.key)]);
    return { facts: restoration(author, note, [...keys]), undo };
  }
  // These change the note, so one card's facts do for all.
  const isOfNote = ['tag', 'untag', 'remove', 'restore'].includes(kind ?? '');
  const distinct = isOfNote ? done.slice(0, 1) : done;
  return { facts: distinct.flatMap(({ facts }) => facts), undo };
}
