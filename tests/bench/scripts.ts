import { ankiPackage } from '../support/anki-package';
import { button } from '../support/browser';
import { studyFile } from '../support/cage';
import { fileOf } from '../support/importing';
import { typical } from './report';

const CARDS = 500;
const TIMED_CARDS = 40;
const TURNS = 4;
const WARM_UP_CARDS = 100;
/** They are due, so that the limit on new cards does not end the round. */
const DUE = { type: 2, queue: 2, due: 1, ivl: 1, factor: 2500 };
const SCRIPT = '<script>document.querySelector("b").style.color = "green"</script>';

async function studyMade(rig, site, script) {
  const notes = Array.from({ length: CARDS + 1 }, (_, at) => ({
    fields: [`Question ${at}`, `Answer ${at}`],
    cards: [DUE],
  }));
  const presets = { 1: { name: 'Default', rev: { perDay: 9999 } } };
  const moreDecks = { 1: { name: 'Made', conf: 1 } };
  const made = await ankiPackage({ notes, front: `<b>{{Front}}</b>${script}`, presets, moreDecks });
  const page = await rig.openFresh(site, '/decks');
  await studyFile(page, fileOf('made.apkg', made));
  if (script) await button(page, 'Run scripts').click();
  await page.getByRole('region', { name: 'Question' }).getByText('Question').waitFor();
  return page;
}

/** A scripted card's question is in the page, for screen readers, once its frame has drawn it. */
async function review(page, count, pauseMs) {
  const times = [];
  while (times.length < count)
    times.push(await page.evaluate((pauseMs) => window.stopwatch.review(pauseMs), pauseMs));
  return times;
}

/** Of the app's process, and of the frames' if they have their own. */
async function heapBytes(page) {
  // The last card’s frame ends, and the next one starts, a moment later.
  await page.waitForTimeout(500);
  const frames = page.frames().map((frame) =>
    page
      .context()
      .newCDPSession(frame)
      .catch(() => []),
  );
  const bytes = new Map();
  for (const session of (await Promise.all(frames)).flat()) {
    await session.send('HeapProfiler.collectGarbage');
    const { id } = await session.send('Runtime.getIsolateId');
    bytes.set(id, (await session.send('Runtime.getHeapUsage')).usedSize);
    await session.detach();
  }
  return [...bytes.values()].reduce((sum, size) => sum + size, 0);
}

export async function scriptedCards(rig, report) {
  const plain = await studyMade(rig, 'unscripted', '');
  const page = await studyMade(rig, 'scripted', SCRIPT);
  const times = [[], []];
  for (let turn = 0; turn < TURNS * 2; turn++) {
    const one = turn % 2 ? page : plain;
    await one.bringToFront();
    times[turn % 2].push(...(await review(one, TIMED_CARDS / TURNS, 200)));
  }
  await plain.close();
  const [plainMs, scriptedMs] = times.map(typical);
  report.ratio('Right to next scripted card', scriptedMs, 'an Anki card with none', plainMs, 2);

  await review(page, WARM_UP_CARDS - TIMED_CARDS, 30);
  const before = await heapBytes(page);
  await review(page, CARDS - WARM_UP_CARDS, 30);
  const growth = (await heapBytes(page)) / before;
  const what = `Heap after ${CARDS} scripted cards, against ${WARM_UP_CARDS}`;
  report.add(what, `${growth.toFixed(2)}×`, '1.25×', growth <= 1.25);
  await page.close();
}
