import { standingAliases } from '../../src/lib/collection/aliases';
import { blank, chooseVersion, ownEdit, ownEdits } from '../../src/lib/collection/edits';
import { newFact } from '../../src/lib/collection/fact';
import { latestEventIds } from '../../src/lib/collection/history';
import { undoOf } from '../../src/lib/collection/joining';
import { BASIC, BOTH_WAYS, CLOZE, conflictsOf, openCard } from '../../src/lib/collection/note';
import { noteTypeValues } from '../../src/lib/collection/note-type';
import { studyDay } from '../../src/lib/collection/study-day';
import {
  ABOUT_SETTINGS,
  aboutNoteType,
  aboutSubject,
  targetId,
} from '../../src/lib/collection/target';
import { deletion, restoration } from '../../src/lib/collection/trash';
import { putMedia } from '../../src/lib/storage/media';
import { factsOfRow, getConflictedRows, getNoteRow } from '../../src/lib/storage/notes';
import { getThing, getThings } from '../../src/lib/storage/things';
import { newUndo } from '../../src/lib/study/schedule/review';
import { addCard, reviewCard } from '../support/store';
import { backUpOrRestore, importEdition } from './imports';

const SUBJECTS = ['Maps', 'maps', 'Maps::Rivers', 'Música', 'Mu\u0301sica', 'Verbs'];
const OWN_TYPE = 'sides';

async function anyRow({ db }, dice) {
  return getNoteRow(db, dice.pick(await db.notes.toCollection().primaryKeys()));
}

/** Makes an action that writes the facts which `factsFor` gives for some note and one of its cards. */
const onAnyCard = (factsFor) => async (device, dice) => {
  const row = await anyRow(device, dice);
  const note = factsOfRow(row);
  const key = dice.pick(row.cards)?.key ?? 'f';
  const { author } = device;
  await device.write(
    await factsFor({ device, author, dice, note, key, card: openCard(note, key) }),
  );
};

function historyFact(author, kind, card) {
  const saw = latestEventIds(card.facts);
  return { ...newFact(author, kind, card.about), saw, day: studyDay(author.nowMs()) };
}

const anySubject = async ({ db }, dice) => dice.pick(await getThings(db, aboutSubject('')));

async function review(device, dice) {
  const card = dice.pick((await anyRow(device, dice)).cards);
  const grade = dice.pick([1, 2, 3, 3, 4, 'skip']);
  if (card) await reviewCard(device, card.id, grade, dice.pick(['due', 'all']));
}

const editText = onAnyCard(({ author, dice, note }) => [
  ownEdit(
    author,
    note,
    dice.pick(['text:question', 'text:answer']),
    `{{c${1 + dice.below(2)}::${dice.below(9)}}}`,
  ),
]);

/** What learners do. One that is listed twice happens twice as often. */
export const actions = [
  review,
  review,
  review,
  review,
  importEdition,
  importEdition,
  importEdition,
  backUpOrRestore,
  backUpOrRestore,
  editText,
  editText,

  function add(device, dice) {
    const options = { subject: dice.pick(SUBJECTS), typeId: dice.pick([BASIC, BOTH_WAYS, CLOZE]) };
    return addCard(device, `{{c1::Question}} {{c2::${dice.below(99)}}}`, 'Answer', options);
  },
  async function chooseInConflict(device, dice) {
    const row = dice.pick(await getConflictedRows(device.db, 5));
    if (!row) return;
    const note = factsOfRow(row);
    const { shown, others } = dice.pick(conflictsOf(note));
    await device.write([chooseVersion(device.author, note, dice.pick([shown, ...others]))]);
  },

  onAnyCard(({ author, dice, card }) => {
    const event = dice.pick(card.facts.filter((fact) => 'day' in fact));
    return event ? [newUndo(author, event)] : [];
  }),
  onAnyCard(({ author, card }) => [historyFact(author, 'reset', card)]),
  onAnyCard(({ author, dice, card }) => [
    { ...historyFact(author, 'due', card), dueDay: studyDay(author.nowMs()) + dice.below(30) },
  ]),
  onAnyCard(({ author, dice, note, key }) => deletion(author, note, dice.pick([[key], undefined]))),
  onAnyCard(({ author, dice, note, key }) =>
    restoration(author, note, dice.pick([[key], undefined])),
  ),
  onAnyCard(({ author, dice, card }) => [ownEdit(author, card, 'suspended', dice.oneIn(2))]),
  onAnyCard(({ author, dice, note }) => [ownEdit(author, note, 'tag:hard', dice.oneIn(2))]),
  onAnyCard(({ author, dice, note }) => [
    ownEdit(author, note, 'type', dice.pick([BASIC, BOTH_WAYS, CLOZE, OWN_TYPE])),
  ]),
  onAnyCard(async ({ device, author, dice, card }) => [
    ownEdit(author, card, 'subject', targetId((await anySubject(device, dice)).about)),
  ]),
  onAnyCard(async ({ device, author, dice, note }) => {
    const hash = await putMedia(device.db, new Uint8Array(dice.below(4) * 100).fill(7));
    return [ownEdit(author, note, 'media:1.mp3', hash)];
  }),
  onAnyCard(async ({ device, author, dice, note }) => [
    { ...newFact(author, 'alias', note.about), to: (await anyRow(device, dice)).id },
  ]),
  onAnyCard(({ author, dice, note }) => [
    { ...newFact(author, 'of a later version', dice.pick([note.about, 'goal:1'])), extra: [1] },
    { ...ownEdit(author, blank(note.about), 'colour', 'red'), unknownField: true },
  ]),

  onAnyCard(({ author, dice, note }) =>
    dice.oneIn(2) ? [newFact(author, 'erase', note.about)] : [],
  ),
  async function undoJoin(device, dice) {
    const [alias] = standingAliases((await anyRow(device, dice)).facts);
    if (alias) await device.write([undoOf(alias, device.author.nowMs())]);
  },
  async function renameOrMoveSubject(device, dice) {
    const [subject, other] = [await anySubject(device, dice), await anySubject(device, dice)];
    const values = dice.pick([
      { name: dice.pick(['Maps', 'Rivers']) },
      { parent: targetId(other.about) },
    ]);
    await device.write(ownEdits(device.author, subject, values));
  },
  async function changeSettings(device, dice) {
    const values = dice.pick([
      { targetRecall: 0.8 + dice.below(15) / 100 },
      { newPerDay: dice.below(40) },
    ]);
    await device.write(ownEdits(device.author, await getThing(device.db, ABOUT_SETTINGS), values));
  },
  async function changeNoteType(device, dice) {
    const fields = ['question', 'answer'].map((key) => ({ key, name: key, rtl: false }));
    const templates = ['f', 'r'].slice(dice.below(2)).map((key) => {
      return { key, name: key, front: `${dice.below(9)} {{question}}`, back: '{{answer}}' };
    });
    const type = { name: 'Sides', kind: 'standard', css: '', fields, templates, media: {} };
    const before = await getThing(device.db, aboutNoteType(OWN_TYPE));
    await device.write(ownEdits(device.author, before, noteTypeValues(type)));
  },
];
