import { expect, test } from 'vitest';
import { cardTexts } from '../../content/card-texts';
import { withAttachment } from './insert';

test('a plain note shows the same text after a picture makes it Markdown', () => {
  const text = {
    question: '2*3*4 costs $5 or $x$, <span> & [a](b)',
    answer: '# 1\n- a_b_c\n1. `q`',
  };
  const note = { id: 'n', typeId: 'basic', format: 'plain', text, tags: [], media: {} };
  const picture = { kind: 'picture', name: 'p.png', hash: 'abc' };
  const after = withAttachment(note, { key: 'question', start: 0, end: 0 }, picture);
  expect(after).toMatchObject({ format: 'markdown', media: { 'p.png': 'abc' } });
  expect(cardTexts(after, undefined)).toEqual(cardTexts(note, undefined));
});
