import { expect } from 'vitest';
import { occlusionField, withLabel } from '../../src/lib/content/occlusion';
import { saveType } from '../../src/lib/features/edit/change-type';
import { newMask } from '../../src/lib/features/edit/masks';
import { rewriteOf } from '../../src/lib/features/edit/note-changes';
import { OCCLUSION_TYPE } from '../../src/lib/features/edit/occlusion-type';
import { recast } from '../../src/lib/features/edit/recast';
import { rewriteNotes } from '../../src/lib/features/edit/rewrite-notes';
import { release, releaseTest, today } from './products';

releaseTest('the release shows the cards of a note type and an occlusion made today', async () => {
  const store = today.testStore();
  const fields = ['Term', 'Meaning'].map((name) => ({ key: name[0], name, rtl: false }));
  const templates = [{ key: 'ask', name: 'Ask', front: 'Define {{Term}}', back: '{{Meaning}}' }];
  const type = {
    id: 'terms',
    name: 'Terms',
    kind: 'standard',
    css: '',
    fields,
    templates,
    media: {},
  };
  await saveType(store, { type, seenIds: [] });
  const id = await today.addCard(store, 'ion', 'a charged atom');
  await today.reviewCard(store, id, 3);
  const change = {
    kind: 'retype',
    fromId: 'basic',
    typeId: 'terms',
    fields: { T: 'question', M: 'answer' },
    cards: { f: 'ask' },
  };
  await rewriteNotes(store, { noteIds: [id.split('/')[0]], rewrite: rewriteOf(change) });

  await recast(store, undefined, OCCLUSION_TYPE.id);
  const mask = newMask('rect', 1, { left: 0, top: 0, width: 0.5, height: 0.5 }, true);
  const text = { Occlusion: occlusionField([withLabel(mask, 'Lima')]), Image: '<img src="a.png">' };
  const draft = today.newDraft(store.author.newId(), 'Maps');
  Object.assign(draft.note, { typeId: OCCLUSION_TYPE.id, format: 'html', text });
  await today.saveDraft(store, draft);

  const old = release.testStore();
  await old.write(await today.allFacts(store), { fromServer: true });
  expect(await release.liveCards(old)).toMatchObject([
    { question: 'Define ion', answer: 'a charged atom', counts: { right: 1 } },
    { question: '[Picture, part 1]' },
  ]);
});
