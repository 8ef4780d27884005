import { importFile } from '../support/importing';
import { pairs } from './collections';
import { median, time } from './report';

const SLOWDOWN = 4;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function siteWith(rig, site, rows) {
  const path = await rig.file(`${site}.csv`, () => rows.join('\n'));
  const page = await rig.openFresh(site, '/decks');
  await importFile(page, path);
  await page.close();
}

async function reviewTimes(page) {
  const times = [];
  for (let card = 0; card < 15; card++) {
    times.push(await page.evaluate(() => window.stopwatch.review(150)));
  }
  return times;
}

async function launched(rig, site) {
  const page = await rig.open(site, '/', SLOWDOWN);
  await page.evaluate(() => window.stopwatch.launched);
  await pause(2000);
  return page;
}

/** Decks with 2,000 subjects, and the next card among those and among notes of 30 clozes. */
export async function day(rig, report) {
  const filed = pairs(10_000).map((pair, at) => `${pair},Course ${at % 40}::Topic ${at % 2000}`);
  await siteWith(rig, 'subjects', ['question,answer,subject', ...filed]);
  const gaps = Array.from({ length: 30 }, (_, at) => `{{c${at + 1}::word ${at}}}`).join(' ');
  const notes = Array.from({ length: 300 }, (_, at) => `Passage ${at}: ${gaps},`);
  await siteWith(rig, 'clozes', ['question,answer', ...notes]);

  const openings = [];
  for (let run = 0; run < 5; run++) {
    const page = await launched(rig, 'subjects');
    const opening = page.evaluate(() => {
      const { find, time } = window.stopwatch;
      return time(
        () => find('a', 'Decks').click(),
        () => find('main li a', 'Course'),
      );
    });
    openings.push(await opening);
    await page.close();
  }
  const openingMs = median(openings);
  report.add('Opening Decks with 2,000 subjects', time(openingMs), '1 s', openingMs <= 1000);

  const sites = { subjects: '2,000 subjects', clozes: 'notes of 30 clozes' };
  for (const [site, name] of Object.entries(sites)) {
    const page = await launched(rig, site);
    report.add(`Right to next question, ${name}`, time(median(await reviewTimes(page))));
    await page.close();
  }
}
