import { noteIdOf, standingAliases } from '../../collection/aliases';
import { isKind, type Alias, type Fact } from '../../collection/fact';
import { isImported, valueOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { aliasOf, movedFacts, undoOf } from '../../collection/joining';
import { APART, openNote, originOf, type NoteFacts } from '../../collection/note';
import type { NoteRow } from '../../storage/database';
import { storedNote } from '../import/plan/identity';
import { reversal } from '../import/plan/reversal';
import { differsSlightly, isShortAnswer, isSlip } from '../import/plan/rewording';

/** Whether two notes that had each been imported in their own right are different words. */
function areDifferent(one: NoteFacts, other: NoteFacts): boolean {
  const deck = originOf(one)?.deck;
  if (!deck || deck !== originOf(other)?.deck) return false;
  if (valueOf(one.fields, APART + other.id) || valueOf(other.fields, APART + one.id)) return true;
  const [a, b] = [storedNote(one, []), storedNote(other, [])];
  const isLookAlike = a.question !== b.question && differsSlightly(a.question, b.question);
  return isLookAlike && isShortAnswer(a.answer) && !isSlip(a.question, b.question);
}

/** Undoes one alias. While joined, the note showed the aliased one's text, so that gets what was done meanwhile. */
function parting(alias: Alias, facts: readonly Fact[], atMs: number): Fact[] {
  const since = facts.filter(
    (fact) => noteIdOf(fact) === alias.to && fact.atMs >= alias.atMs && !isKind(fact, 'alias'),
  );
  const own = facts.filter((fact) => noteIdOf(fact) === alias.to);
  const events = since.filter(({ kind }) => ['review', 'reset', 'due'].includes(kind));
  return [
    undoOf(alias, atMs),
    ...movedFacts(noteIdOf(alias), since),
    ...events.map((event) => undoOf(event, atMs)),
    ...reversal(own, (edit) => since.includes(edit), atMs),
  ];
}

/**
 * Parts look-alike words that an import joined, such as `Hund` and `Mund`, which both answer `der`.
 * `again` is the note that a later edition made of the hidden word, if one did.
 */
export function partFused(row: NoteRow, again: NoteRow | undefined, atMs: number): Fact[] {
  return standingAliases(row.facts).flatMap((alias) => {
    const [aliased, main] = [noteIdOf(alias), alias.to].map((id) => {
      const isEarlier = (fact: Fact): boolean =>
        fact.atMs < alias.atMs ||
        (isKind(fact, 'edit') && isImported(fact) && /^(origin|apart:)/.test(fact.field));
      return openNote(
        id,
        row.facts.filter((fact) => noteIdOf(fact) === id && (id !== alias.to || isEarlier(fact))),
      );
    });
    if (!aliased || !main || !areDifferent(aliased, main)) return [];
    const isSameWord =
      again &&
      storedNote(openNote(again.id, again.facts), []).question === storedNote(main, []).question;
    const shows = storedNote(openNote(row.id, row.facts), []).question;
    return [
      ...(shows === storedNote(main, []).question
        ? [undoOf(alias, atMs)]
        : parting(alias, row.facts, atMs)),
      ...importedEdits({ atMs, sourceMs: 0 }, aliased, { [APART + main.id]: true }),
      ...(isSameWord ? [aliasOf(again.id, main.id, atMs)] : []),
    ];
  });
}
