import { searchForm } from '../../collection/fold';
import { openCard, openNote } from '../../collection/note';
import { idsWithin, lineage, type SubjectTree } from '../../collection/subjects';
import type { CardFaces } from '../../content/card';
import type { Database } from '../../storage/database';
import { questionPrefix } from '../../storage/index-keys';
import { listCards, rangeOf } from '../../storage/lists';
import { acceptedWordings } from '../../study/check/accepted';
import { checkAnswer } from '../../study/check/check';
import { checkChoices, shownChoices } from '../../study/check/choices';
import { languagesOf } from '../../study/languages';
import type { CurrentCard, Judge } from '../../study/rounds/machine';
import { facesOf, type RenderRich } from '../round/round-controller';

const MOST_SUBJECTS = 50;
const MOST_NAMESAKES = 8;

const frontOf = ({ faces }: CurrentCard): string =>
  faces?.front.kind === 'text' ? searchForm(faces.front.text) : (faces?.front.html ?? '');

/** The keys of other cards that ask the same question. The nearest subjects are searched. */
async function otherKeys(
  db: Database,
  tree: SubjectTree,
  shown: CurrentCard,
  renderRich: RenderRich,
): Promise<string[]> {
  const { id, subjectId, label = '' } = shown.card;
  const nearest = [...lineage(tree.byId.get(subjectId)), ...tree.roots].flatMap(idsWithin);
  const lists = [...new Set(nearest)]
    .slice(0, MOST_SUBJECTS)
    .map((one) => listCards(db, rangeOf(questionPrefix(one, label)), MOST_NAMESAKES));
  const namesakes = (await Promise.all(lists))
    .flat()
    .filter(({ card }) => card.id !== id && searchForm(card.label ?? '') === searchForm(label))
    .slice(0, MOST_NAMESAKES);
  const others = await Promise.all(
    namesakes.map(async (one) => ({ ...one, faces: await facesOf(db, tree, one, renderRich) })),
  );
  // Every picture has the label [Picture], so only its HTML tells it from another.
  const isSame = (other: CurrentCard): boolean =>
    !/<img|<audio|<video/.test(frontOf(shown)) || frontOf(other) === frontOf(shown);
  return others.filter(isSame).map(({ faces }) => faces.answerKey);
}

/** The check of one card, with all that the collection knows about it and what its scripts drew. */
export async function judgeFor(
  db: Database,
  tree: SubjectTree,
  shown: CurrentCard,
  renderRich: RenderRich,
  drawn?: Partial<CardFaces>,
): Promise<Judge> {
  // Without these the check is only a little stricter.
  const others = await otherKeys(db, tree, shown, renderRich).catch(() => []);
  const language = languagesOf(shown, tree.byId.get(shown.card.subjectId)).back;
  return ({ card, note, faces: rendered }, typed) => {
    if (!rendered) return undefined;
    const faces = { ...rendered, ...drawn };
    const picked = faces.choices && checkChoices(shownChoices(faces.choices, card), typed);
    if (picked) return picked;
    const asked = {
      question: faces.front.kind === 'text' ? faces.front.text : (faces.questionText ?? ''),
      language,
      key: faces.answerKey,
      fields: faces.answerFields,
      formula: faces.answerFormula,
      accepted: acceptedWordings(openCard(openNote(note.id, note.facts), card.key)),
      otherKeys: others,
    };
    const check = checkAnswer(asked, typed);
    if (faces.isKeyUnsure && check?.result === 'differs') return undefined;
    // A choice's letter stands for another choice next time.
    return check && faces.choices ? { ...check, learnable: undefined } : check;
  };
}
