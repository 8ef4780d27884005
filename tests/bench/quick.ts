import { LARGE_SUBJECT } from './collections';
import { median, percentile, time, typical } from './report';

const SLOWDOWN = 4;
const SITES = {
  c1000: '1,000 Anki cards',
  c10000: '10,000 Anki cards',
  c100000: '100,000 Anki cards',
  plain: '10,000 plain cards',
};

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Opens a site in a new tab with the network cut and every service worker stopped. */
async function launch(rig, site, slowdown = SLOWDOWN, path = '/') {
  const session = await rig.context.newCDPSession(rig.context.pages()[0]);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.detach();
  await pause(300);
  rig.network.isUp = false;
  const page = await rig.open(site, path, slowdown);
  const ms = await page.evaluate(() => window.stopwatch.launched);
  page.once('close', () => (rig.network.isUp = true));
  return { page, ms };
}

/** Takes turns between the sites, so that a busy moment of the machine falls on all alike. */
async function sample(sites, rounds, measure) {
  const samples = Object.fromEntries(sites.map((site) => [site, []]));
  for (let round = 0; round < rounds; round++) {
    for (const site of round % 2 ? sites.toReversed() : sites)
      samples[site].push(...[await measure(site)].flat());
  }
  return samples;
}

async function launchTimes(rig, sites, rounds = 12) {
  const measure = (stayMs) => async (site) => {
    const { page, ms } = await launch(
      rig,
      site,
      SLOWDOWN,
      stayMs || site === 'baseline' ? '/' : '/#answer',
    );
    const answerMs = await page.evaluate(() => window.stopwatch.answeredAtOnce);
    await pause(stayMs);
    await page.close();
    return { ms, answerMs };
  };
  // Chromium builds its code cache over the first launches, and the app saves its copy of the screen.
  await sample(sites, 2, measure(3000));
  return sample(sites, rounds, measure(0));
}

const sitesOf = (rig) => [
  'baseline',
  ...Object.keys(SITES),
  ...(rig.hasRelease ? ['release'] : []),
];
const typicalBy = (samples, part = (one) => one) =>
  Object.fromEntries(Object.entries(samples).map(([site, all]) => [site, typical(all.map(part))]));

function reportSites(report, what, times, most) {
  for (const [site, name] of Object.entries(SITES))
    report.ratio(`${what}, ${name}`, times[site], 'baseline', times.baseline, most);
  if (times.release)
    report.ratio(
      `${what}, the release, 10,000 plain cards`,
      times.release,
      'baseline',
      times.baseline,
    );
  report.ratio(`${what}, 100,000 against 1,000`, times.c100000, 'at 1,000', times.c1000, 1.2);
}

/** Sites in a kept folder may still have an earlier build in their caches. */
export async function takeNewBuild(rig) {
  for (const site of Object.keys(SITES)) {
    await (await rig.openFresh(site, '/decks', 'service_workers,cache_storage')).close();
  }
}

export async function launching(rig, report) {
  const samples = await launchTimes(rig, sitesOf(rig));
  const questions = typicalBy(samples, ({ ms }) => ms);
  reportSites(report, 'Launch to the question', questions, 1.2);
  const answers = typicalBy(samples, ({ answerMs }) => answerMs);
  for (const [site, name] of rig.hasRelease ? Object.entries(SITES) : []) {
    report.ratio(
      `Launch to the answer, ${name}`,
      answers[site],
      'the release, plain',
      answers.release,
      1,
    );
  }

  const withoutCopy = await sample(['baseline', 'plain'], 6, async (site) => {
    const { page, ms } = await launch(rig, site);
    await page.waitForFunction(() => !document.querySelector('.launch-copy'));
    await page.evaluate(
      () => ((Storage.prototype.setItem = () => {}), localStorage.removeItem('offhand:launch')),
    );
    await page.close();
    return ms;
  });
  const { plain, baseline } = typicalBy(withoutCopy);
  report.ratio(
    'Launch to the question with no saved copy, as on a new day',
    plain,
    'baseline',
    baseline,
  );
}

export async function reviewing(rig, report) {
  const samples = await sample(sitesOf(rig), 4, async (site) => {
    const { page } = await launch(rig, site);
    // Plain cards are all new, and would run into the daily limit.
    if (site === 'plain' || site === 'release')
      await page.getByRole('radio', { name: 'All cards' }).check();
    await pause(2000);
    const times = [];
    for (let card = 0; card < 20; card++) {
      times.push(await page.evaluate(() => window.stopwatch.review(200)));
    }
    await page.close();
    return times;
  });
  const times = typicalBy(samples);
  reportSites(report, 'Right to next question', times, 1.5);
  const slowest = Math.max(...Object.keys(SITES).map((site) => percentile(samples[site], 0.95)));
  report.ratio(
    'Right to next question, worst 95th percentile',
    slowest,
    'baseline',
    times.baseline,
    4,
  );
}

/** Times a click on the control whose text starts so, until `selector` has a match with `text`. */
const timeClick = (page, start, selector, text = '') =>
  page.evaluate(
    ([start, selector, text]) => {
      const { find, time } = window.stopwatch;
      const control = find('a, button', start);
      return time(
        () => control.click(),
        () => find(selector, text),
      );
    },
    [start, selector, text],
  );

const timeSearch = (page, word) =>
  page.getByRole('searchbox', { name: 'Search cards' }).evaluate((box, word) => {
    const type = () => {
      box.value = word;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    };
    const buttons = () => [...document.querySelectorAll('main li button')];
    // The first of many may be a starter card, which has the word in its answer.
    const isFound = () =>
      buttons().length > 0 &&
      buttons()
        .slice(-49)
        .every((one) => one.textContent.includes(word));
    return window.stopwatch.time(type, isFound);
  }, word);

/** Launches, and searches for each word as soon as the last has its results. */
async function timeSearches(rig, words) {
  const { page } = await launch(rig, 'c100000', 1);
  await pause(2000);
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  const times = [];
  for (const word of words) times.push(await timeSearch(page, word));
  await page.close();
  return times;
}

/** Until the calendar fills the screen, and until the last section is there too. */
const timeStats = (page) =>
  page.evaluate(async () => {
    const { find, time } = window.stopwatch;
    const firstMs = await time(
      () => find('a', 'Stats').click(),
      () => find('main summary', 'Show the numbers'),
    );
    const restMs = await time(
      () => {},
      () => find('button', 'Tune to my memory'),
    );
    return [firstMs, firstMs + restMs];
  });

export async function screens(rig, report) {
  const baselineMs = typical((await launchTimes(rig, ['baseline'])).baseline.map(({ ms }) => ms));
  const [subject, stats, allStats] = [[], [], []];
  // A rare word is on one card near the end. A common one is on all of them, or thousands.
  const searches = { rare: [], common: [] };
  for (let run = 0; run < 5; run++) {
    const { page } = await launch(rig, 'c100000');
    await pause(2000);
    await timeClick(page, 'Subjects', 'nav button', LARGE_SUBJECT);
    await pause(500);
    subject.push(await timeClick(page, LARGE_SUBJECT, '[aria-label^="Cards in"] button'));
    await timeClick(page, 'Subjects:', 'nav button');
    await page.keyboard.press('Escape');
    await pause(500);
    const [firstMs, allMs] = await timeStats(page);
    stats.push(firstMs);
    allStats.push(allMs);
    await page.close();

    searches.rare.push(await timeSearches(rig, [`q9999${run}`, `q9980${run}`, `q9981${run}`]));
    searches.common.push(await timeSearches(rig, ['q', 'q9', `q9${run}`]));
  }
  report.ratio('Opening a subject of 20,000', median(subject), 'baseline’s launch', baselineMs, 1);
  report.ratio('Opening Stats at 100,000', median(stats), 'baseline’s launch', baselineMs, 1);
  report.add('The same, until the figures below the screen are drawn', time(median(allStats)));
  for (const [kind, runs] of Object.entries(searches)) {
    const firstMs = median(runs.map(([first]) => first));
    const laterMs = median(runs.flatMap(([, ...later]) => later));
    report.add(`The first search, for a ${kind} word`, time(firstMs), '1 s', firstMs <= 1000);
    report.add(`A later search, for a ${kind} word`, time(laterMs), '200 ms', laterMs <= 200);
  }
}

export async function heap(rig, report) {
  const { page } = await launch(rig, 'c100000', 1);
  // More reviews than a day's limit allows.
  await page.getByRole('radio', { name: 'All cards' }).check();
  // A Submit before the new round has its first card would go to the card that it replaces.
  await page.getByText(/^Card 1 of/).waitFor();
  const megabytes = [];
  for (const reviews of [200, 400, 400]) {
    await page.evaluate(async (reviews) => {
      for (let card = 0; card < reviews; card++) await window.stopwatch.review(0);
    }, reviews);
    await page.session.send('HeapProfiler.collectGarbage');
    megabytes.push((await page.session.send('Runtime.getHeapUsage')).usedSize / 1e6);
  }
  await page.close();
  const isMet = Math.max(...megabytes) < 60 && megabytes[2] < megabytes[0] + 2;
  const figure = `${megabytes.map((one) => one.toFixed(1)).join(', ')} MB`;
  report.add(
    'Heap at 100,000 cards after 200, 600 and 1,000 reviews',
    figure,
    '60 MB, level',
    isMet,
  );
}
