import { LARGE_SUBJECT } from './collections';
import { median, percentile, time } from './report';

/** Each finds other cards than the one before it. The last few must look at every card. */
const SEARCHES = [
  'deck:Top* is:due -tag:math',
  'deck:Large -is:due prop:ivl>=10',
  '(q77 or q88) rated:400:1',
  'front:*q99990 prop:reps>3',
  'is:suspended or q99991',
  'note:* card:1 introduced:9999 q*9992',
  'prop:lapses>9 or flag:3 or "q99993"',
];

const timeSearch = (page, text) =>
  page.getByRole('searchbox', { name: 'Search cards' }).evaluate((box, text) => {
    const shown = () =>
      document.querySelector('[aria-label="Search results"] ul')?.textContent.trim();
    const before = shown();
    const type = () => {
      box.value = text;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    };
    return window.stopwatch.time(type, () => shown() && shown() !== before);
  }, text);

/** Needs the collections that `packages` fills. */
export async function searchWords(rig, report) {
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const page = await rig.open('c100000');
    await page.getByRole('region', { name: 'Question' }).waitFor();
    await page.getByRole('link', { name: 'Edit', exact: true }).click();
    const times = [];
    for (const text of SEARCHES) {
      times.push(await timeSearch(page, text));
      // About as long as the next search takes to type.
      await page.waitForTimeout(1000);
    }
    runs.push(times);
    await page.close();
  }
  const [firstMs, ...later] = SEARCHES.map((_, index) => median(runs.map((times) => times[index])));
  const slowestMs = Math.max(...later);
  report.add('The first search with Anki’s words', time(firstMs), '1 s', firstMs <= 1000);
  report.add('The slowest later one', time(slowestMs), '200 ms', slowestMs <= 200);
}

/** Needs the same. */
export async function cardList(rig, report) {
  const page = await rig.open('c100000', '/edit?list=');
  await page.getByRole('combobox', { name: 'Subject' }).fill(LARGE_SUBJECT);
  const startMs = performance.now();
  await page.keyboard.press('Enter');
  await page.getByLabel('Question 1', { exact: true }).waitFor();
  report.add('Opening Add cards on a subject of 20,000', time(performance.now() - startMs));

  const frames = await page.evaluate(async () => {
    const scroller = document.querySelector('main .scroller');
    const gaps = [];
    for (let last = await new Promise(requestAnimationFrame); gaps.length < 300;) {
      scroller.scrollTop += 40;
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  });
  const frameMs = percentile(frames, 0.95);
  report.add('Scrolling it: 95% of frames', time(frameMs), '50 ms', frameMs <= 50);
  await page.close();
}
