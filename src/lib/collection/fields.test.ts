import { describe, expect, test } from 'vitest';
import { testAuthor } from '../../../tests/support/store';
import { chooseVersion, ownEdit } from './edits';
import { importedEdits } from './imported-edits';
import { mergeFacts } from './merge';
import { conflictsOf, openNote, readNote } from './note';
import { deletion, isInTrash, restoration } from './trash';
import { isFact } from './validate';

const author = testAuthor();
const note = (...facts) => openNote('n', facts.flat());
const answer = (...facts) => readNote(note(...facts)).text.answer;
const others = (...facts) =>
  conflictsOf(note(...facts)).flatMap((c) => c.others.map((e) => e.value));

const write = (value, atMs, seen = [], field = 'text:answer') => ({
  ...ownEdit(author, note(seen), field, value),
  atMs,
});
const edition = (value, sourceMs, seen = [], atMs = 1) =>
  importedEdits({ atMs, sourceMs }, note(seen), { 'text:answer': value })[0];

describe('versions of a field', () => {
  test('an edit replaces what it saw, even if its clock is slow', () => {
    const first = write('Cusco', 100);
    expect(answer(first, write('Lima', 5, [first]))).toBe('Lima');
  });

  test('two edits that did not see each other are a conflict, and the later is shown', () => {
    const [early, late] = [write('Cusco', 1), write('Lima', 2)];
    expect([answer(early, late), answer(late, early)]).toEqual(['Lima', 'Lima']);
    expect(others(early, late)).toEqual(['Cusco']);
  });

  test('equal texts are no conflict, and edits to different fields both hold', () => {
    const facts = [write('Lima', 1), write('Lima', 2), write('Peru', 3, [], 'text:question')];
    expect(others(facts)).toEqual([]);
    expect(readNote(note(facts)).text).toEqual({ question: 'Peru', answer: 'Lima' });
  });

  test('between imported versions the source’s date decides, with no conflict', () => {
    const facts = [edition('newer', 20, [], 1), edition('older', 10, [], 99)];
    expect([answer(facts), others(facts)]).toEqual(['newer', []]);
  });

  test('a newer edition keeps the learner’s text, and offers the author’s', () => {
    const first = edition('Cusco', 10);
    const mine = write('Lima', 2, [first]);
    expect(others(first, mine)).toEqual([]);
    const second = edition('Lima, Peru', 20, [first, mine], 3);
    expect([answer(first, mine, second), others(first, mine, second)]).toEqual([
      'Lima',
      ['Lima, Peru'],
    ]);
  });

  test('after the author’s version is chosen, later editions come through', () => {
    const first = edition('one', 10);
    const facts = [first, write('mine', 2, [first]), edition('two', 20, [first])];
    facts.push(chooseVersion(author, note(facts), facts[2]));
    facts.push(edition('three', 30, facts));
    expect([answer(facts), others(facts)]).toEqual(['three', []]);
  });

  test('an author’s change that is reverted is reverted here', () => {
    const facts = [edition('one', 0)];
    for (const text of ['two', 'one']) facts.push(edition(text, 0, facts));
    expect(answer(facts)).toBe('one');
  });

  test('the same import on two devices is one fact, with the earliest time', () => {
    const [here, there] = [edition('Lima', 10, [], 500), edition('Lima', 10, [], 200)];
    expect(mergeFacts([here], [there]).facts).toEqual([there]);
    expect(mergeFacts([there], [here])).toEqual({ facts: [there], added: [] });
  });
});

describe('the trash', () => {
  const first = write('Cusco', 1);
  const deleted = deletion(author, note(first));

  test('a deleted note is in the trash until it is restored', () => {
    expect(isInTrash(note(first, deleted), 'f')).toBe(true);
    const restored = restoration(author, note(first, deleted));
    expect(isInTrash(note(first, deleted, restored), 'f')).toBe(false);
  });

  test('an edit that the deletion had not seen brings the note back', () => {
    expect(isInTrash(note(first, deleted, write('Lima', 0, [first])), 'f')).toBe(false);
  });

  test('a deck’s new edition does not', () => {
    expect(isInTrash(note(first, deleted, edition('Lima', 99)), 'f')).toBe(true);
  });
});

test('a malformed fact of a known kind is refused, and an unknown kind is not', () => {
  const edit = write('Lima', 1);
  expect([edit, { ...edit, value: null }, { ...edit, kind: 'later' }].map(isFact)).not.toContain(
    false,
  );
  expect([null, { ...edit, replaces: 1 }, { ...edit, kind: 'review' }].map(isFact)).not.toContain(
    true,
  );
});
