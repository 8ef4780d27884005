import { expect, test } from 'vitest';
import { testAuthor } from '../../../tests/support/store';
import { ownEdits } from './edits';
import { importedEdits } from './imported-edits';
import { openNote, readNote } from './note';
import { earlierVersions, withWording } from './versions';

function importedNote() {
  const author = testAuthor();
  const edition = { atMs: author.nowMs(), sourceMs: 0 };
  const facts = importedEdits(edition, openNote('n'), { 'text:question': 'Peru' });
  const note = () => openNote('n', facts);
  function save(values, afterMs = 60_000) {
    author.clock.nowMs += afterMs;
    facts.push(...ownEdits(author, note(), values));
  }
  return { note, save, texts: () => earlierVersions(note()).map(({ text }) => text) };
}

test('each save is one version, the latest first, and tagging makes none', () => {
  const { note, save, texts } = importedNote();
  save({ 'tag:geography': true });
  expect(texts()).toEqual([]);
  save({ 'text:question': 'Capital of Peru', 'text:answer': 'Cusco' });
  save({ 'text:answer': 'Lima' });
  expect(texts()).toEqual([{ question: 'Capital of Peru', answer: 'Cusco' }, { question: 'Peru' }]);
  expect(earlierVersions(note()).map(({ isImported }) => isImported)).toEqual([false, true]);
});

test('a version replaced under a clock that ran behind is still offered', () => {
  const { save, texts } = importedNote();
  save({ 'text:question': 'Chile' }, -60_000);
  expect(texts()).toEqual([{ question: 'Peru' }]);
});

test('an earlier wording empties the fields filled in since', () => {
  const { note, save } = importedNote();
  save({ 'text:answer': '**Lima**', format: 'markdown' });
  expect(withWording(readNote(note()), earlierVersions(note())[0])).toMatchObject({
    format: 'plain',
    text: { question: 'Peru', answer: '' },
  });
});
