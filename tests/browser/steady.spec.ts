import { expect, test } from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { resize } from '../support/screens';

test('no panel comes late and moves the others from under a finger', async ({ page }) => {
  const rows = Array.from({ length: 600 }, (_, row) => `word ${row},meaning ${row},S${row % 6}`);
  await page.goto('/decks');
  await importFile(page, fileOf('Cards.csv', ['question,answer,subject', ...rows].join('\n')));
  await page.addInitScript(() => {
    const seenAt = new WeakMap();
    const topOf = (element) => element.getBoundingClientRect().top;
    window.moved = new Set();
    requestAnimationFrame(function look() {
      for (const control of document.querySelectorAll('.page :is(a, button, label)')) {
        // Measured from the heading, as a reload scrolls back to where the page was.
        const top = topOf(control) - topOf(document.querySelector('h1'));
        const before = seenAt.get(control) ?? top;
        if (before < innerHeight && Math.abs(top - before) > 10)
          window.moved.add(control.textContent.trim());
        seenAt.set(control, top);
      }
      requestAnimationFrame(look);
    });
  });
  for (const [path, height, last] of [
    // Tall, so that the panels below the last import are in sight.
    ['/decks', 3000, page.getByRole('button', { name: 'Undo import' })],
    ['/settings', 844, page.getByRole('spinbutton', { name: 'New cards a day' })],
  ]) {
    await resize(page, { width: 390, height });
    await page.goto(path);
    await expect(last).toBeVisible();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect.soft(await page.evaluate(() => [...window.moved]), path).toEqual([]);
  }
});

test('a file that is dropped while Decks is opening gets its preview', async ({ page }) => {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.page .opening')) return;
      observer.disconnect();
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['el gato,the cat'], 'pets.csv'));
      dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('/decks');
  await expect(page.getByText('the cat', { exact: true })).toBeVisible();
});
