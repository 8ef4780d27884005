import { expect, test } from 'vitest';
import { labelsOf } from './label';

const type = { templates: [{ front: '<p>Conjugate this verb:</p>{{Verb}}<br>{{Tense}}' }] };
const labelOf = (question, text) => labelsOf([{ key: 'k', question }], { text }, type).get('k');

test('a card is listed by its own words, ahead of its template’s instruction', () => {
  expect(labelOf('Conjugate this verb:\nser\npast', { Verb: 'ser', Tense: 'past' })).toBe(
    'ser past · Conjugate this verb:',
  );
});

test('a field that happens to say what the template does stays first', () => {
  expect(labelOf('verb\npast', { Verb: 'verb', Tense: 'past' })).toBe('verb past');
});

test('a long question is cut between letters', () => {
  expect(labelOf(`a${'😀'.repeat(100)}`, {})).toBe(`a${'😀'.repeat(69)}…`);
});
