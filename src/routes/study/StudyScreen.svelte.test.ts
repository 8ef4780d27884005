import { StudyState } from '$lib/app/study-state.svelte';
import { fireEvent, render, screen, waitFor, within } from '@testing-library/svelte';
import user from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { addCard, cardOf, testStore } from '../../../tests/support/store';
import StudyScreen from './StudyScreen.svelte';

const button = (name) => screen.getByRole('button', { name: new RegExp(`^${name}`) });
const box = () => screen.getByRole('textbox', { name: 'Your answer' });
const answer = () => screen.queryByRole('region', { name: 'Answer' });
const asks = (text) =>
  waitFor(() => expect(screen.getByRole('region', { name: 'Question' })).toHaveTextContent(text));

async function open(
  cards = [
    ['Peru', 'Lima'],
    ['Chile', 'Santiago'],
  ],
) {
  const store = testStore();
  const ids = [];
  for (const [question, key, subject] of cards)
    ids.push(await addCard(store, question, key, { subject }));
  const study = new StudyState(store);
  render(StudyScreen, { study });
  await asks(cards[0]?.[0] ?? 'What is a linked list?');
  await screen.findByRole('button', { name: /^Subjects: / });
  await screen.findByRole('button', { name: 'Card menu' });
  return { store, study, counts: async () => (await cardOf(store, ids[0])).counts };
}

describe('answering', () => {
  test('the key and the grades are not in the page before Submit', async () => {
    await open();
    expect(document.body).not.toHaveTextContent('Lima');
    expect(screen.queryByRole('button', { name: /^(Right|Wrong)/ })).toBeNull();
    await user.click(button('Submit'));
    expect(answer()).toHaveTextContent('Lima');
    expect(screen.queryByRole('status', { name: 'Check' })).toBeNull();
    expect(button('Right')).toHaveAccessibleName('Right, next in 10 minutes');
    expect(button('Wrong')).toHaveAccessibleName('Wrong, next in 1 minute');
  });

  test.each([
    ['lima', 'Matches', { right: 1, wrong: 0 }],
    ['Cusco', 'Differs', { right: 0, wrong: 1 }],
  ])('Enter submits %s, and Enter again takes the suggestion', async (typed, check, expected) => {
    const { counts } = await open();
    await user.keyboard(`${typed}{Enter}`);
    expect(await screen.findByRole('status', { name: 'Check' })).toHaveTextContent(check);
    await user.keyboard('{Enter}');
    await asks('Chile');
    expect(await counts()).toMatchObject(expected);
    expect(box()).toHaveValue('');
    expect(box()).toHaveFocus();
  });

  test('with no suggestion Enter grades nothing, and a number key does', async () => {
    const { counts } = await open();
    await user.keyboard('Líma{Enter}{Enter}');
    expect(answer()).toHaveFocus();
    await user.keyboard('1');
    await asks('Chile');
    expect(await counts()).toEqual({ right: 0, wrong: 1, skipped: 0 });
  });

  test('Shift+Enter breaks the line', async () => {
    await open();
    await user.keyboard('a{Shift>}{Enter}{/Shift}b');
    expect(box()).toHaveValue('a\nb');
  });

  test.each([{ isComposing: true }, { keyCode: 229 }])(
    'Enter that accepts an IME candidate does not submit: %o',
    async (composing) => {
      await open();
      await fireEvent.keyDown(box(), { key: 'Enter', ...composing });
      expect(answer()).toBeNull();
    },
  );

  test('a key that is markup is shown and compared as text', async () => {
    await open([['Inline element', '<span>']]);
    await user.keyboard('<span>{Enter}');
    expect(answer()).toHaveTextContent('<span>');
    expect(await screen.findByRole('status', { name: 'Check' })).toHaveTextContent('Matches');
  });

  test('the keyboard is told not to suggest, correct or capitalise', async () => {
    await open();
    const names = ['autocomplete', 'autocorrect', 'autocapitalize', 'spellcheck'];
    expect(names.map((name) => box().getAttribute(name))).toEqual(['off', 'off', 'off', 'false']);
  });

  test('a screen reader is told the question, then the check and the answer', async () => {
    await open();
    const [question, result] = document.querySelectorAll('.sides[aria-live], .result[aria-live]');
    await user.keyboard('lima{Enter}');
    await waitFor(() => expect(result).toHaveTextContent(/^Matches$/));
    expect(question).toHaveTextContent(/^Peru\s*Lima$/);
    await user.keyboard('{Enter}');
    await waitFor(() => expect(question).toHaveTextContent('Chile'));
  });

  test('a failed save says so, keeps the text, and can be tried again', async () => {
    const { store, counts } = await open();
    vi.spyOn(store, 'write').mockRejectedValueOnce(new DOMException('', 'QuotaExceededError'));
    await user.keyboard('lima{Enter}{Enter}');
    expect(await screen.findByRole('alert')).toHaveTextContent(/not saved.*storage is full/);
    expect(box()).toHaveValue('lima');
    await user.click(button('Right'));
    await asks('Chile');
    expect(await counts()).toMatchObject({ right: 1 });
  });

  test('? lists the keys, and is only a character once something is typed', async () => {
    await open();
    await user.keyboard('a?');
    expect(box()).toHaveValue('a?');
    await user.clear(box());
    await user.keyboard('?');
    expect(await screen.findByRole('dialog', { name: 'Keyboard shortcuts' })).toHaveTextContent(
      'Skip',
    );
  });
});

describe('Card stats', () => {
  const stats = () => screen.queryByRole('dialog', { name: 'Card stats' });

  test('opens on hover without taking the focus', async () => {
    await open();
    await user.hover(button('Card stats'));
    await waitFor(() => expect(stats()).toHaveTextContent('Not seen yet'));
    expect(box()).toHaveFocus();
    await user.unhover(button('Card stats'));
    expect(stats()).toBeNull();
  });

  test('opens on Enter with the counts, and Escape closes it', async () => {
    const { study } = await open([['Peru', 'Lima']]);
    await user.click(button('Skip'));
    await study.currentCardId();
    await waitFor(() => expect(box()).toHaveFocus());
    button('Card stats').focus();
    await user.keyboard('{Enter}');
    await waitFor(() => expect(stats()).toHaveTextContent('Seen 1 Right 0 Wrong 0 Skipped 1'));
    await user.keyboard('{Escape}');
    expect(stats()).toBeNull();
    expect(button('Card stats')).toHaveFocus();
  });
});

describe('the subject selector', () => {
  const cards = [
    ['Monet', 'm', 'Art'],
    ['zebra', 'z', 'biology'],
    ['Ant', 'a', 'Biology'],
    ['ser', 'to be', 'Spanish::Verbs'],
  ];
  const names = () =>
    within(screen.getByRole('navigation', { name: 'Subjects' }))
      .getAllByRole('button')
      .map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());

  test('lists each subject once, sorted and nested, with its new and due cards', async () => {
    await open(cards);
    expect(names()).toEqual([
      'Subjects: 4',
      'Art 1 new 0 due',
      'biology 2 new 0 due',
      'Spanish 1 new 0 due',
      'Verbs 1 new 0 due',
    ]);
    expect(button('Art')).toHaveAttribute('aria-current', 'true');
  });

  test('a click selects and opens a subject, and a question becomes the current card', async () => {
    await open(cards);
    await user.click(button('biology'));
    await user.click(await screen.findByRole('button', { name: 'Ant' }));
    await asks('Ant');
    expect(names().slice(3, 5)).toEqual(['Ant', 'zebra']);
    expect(button('Ant')).toHaveAttribute('aria-current', 'true');
    await user.click(button('biology'));
    expect(names()).not.toContain('Ant');
  });

  test('several can be selected, and the heading clears them', async () => {
    await open(cards);
    await user.click(button('Art'));
    await asks('Monet');
    await user.click(button('Verbs'));
    await screen.findByText('2 left');
    await asks('Monet');
    expect(screen.getAllByRole('button', { pressed: true })).toHaveLength(2);
    await user.click(button('Subjects: 4'));
    await screen.findByText('4 left');
    expect(screen.queryAllByRole('button', { pressed: true })).toEqual([]);
  });
});

test('the first run has two starter cards', async () => {
  await open([]);
  await user.click(button('Skip'));
  await asks('What is a stack?');
});
