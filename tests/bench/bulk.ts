import { execFileSync } from 'node:child_process';
import { button, goTo, grade } from '../support/browser';
import { importStatus, pickFile } from '../support/importing';
import { mediaPackage, pairs, studiedPackage, table } from './collections';
import { median, time } from './report';

const SIZES = [1000, 10_000, 100_000];
const LONGEST_TASK_MS = 100;

/** Times `work`, and finds the longest task on the page's main thread meanwhile. */
async function timed(page, work) {
  await page.evaluate(() => (window.stopwatch.longTasks.length = 0));
  const startMs = performance.now();
  await work();
  const ms = performance.now() - startMs;
  return { ms, taskMs: await page.evaluate(() => Math.max(0, ...window.stopwatch.longTasks)) };
}

const untilStatus = (status, text) =>
  status.evaluate(
    (node, text) =>
      new Promise((resolve) => {
        const look = () => node.textContent.includes(text) && resolve();
        new MutationObserver(look).observe(node, {
          subtree: true,
          childList: true,
          characterData: true,
        });
        look();
      }),
    text,
  );

/** From choosing the file, through the preview, to the result. */
function timedImport(page, path) {
  return timed(page, async () => {
    await pickFile(page, path);
    await button(page, 'Import').click();
    await untilStatus(importStatus(page), 'Imported');
  });
}

async function importInto(rig, site, path) {
  const page = await rig.openFresh(site, '/decks');
  const result = await timedImport(page, path);
  await page.close();
  return result;
}

function reportGrowth(report, what, [small, large]) {
  report.ratio(`${what}, 100,000 cards`, large.ms, 'at 10,000', small.ms, 12);
  const taskMs = Math.max(small.taskMs, large.taskMs);
  const figure = taskMs > 0 ? time(taskMs) : 'under 50 ms';
  report.add(`${what}: longest main-thread task`, figure, '100 ms', taskMs <= LONGEST_TASK_MS);
}

const packageOf = (rig, size) => rig.file(`${size}.apkg`, () => studiedPackage(size));

/** Also fills the sites `baseline`, `plain` and `release`. */
export async function csv(rig, report) {
  const path = await rig.file('10000.csv', () => table(10_000));
  const rows = pairs(10_000).map(([question, answer], id) => ({ id, question, answer, due: id }));
  const [ours, baseline, release] = [[], [], []];
  for (let run = 0; run < 5; run++) {
    const page = await rig.openFresh('baseline', '/');
    const write = async (json) => {
      const [rows, startMs] = [JSON.parse(json), performance.now()];
      await window.writeRows(rows);
      return performance.now() - startMs;
    };
    baseline.push(await page.evaluate(write, JSON.stringify(rows)));
    await page.close();
    ours.push((await importInto(rig, 'plain', path)).ms);
    if (rig.hasRelease) release.push((await importInto(rig, 'release', path)).ms);
  }
  report.ratio('Importing a 10,000-row CSV', median(ours), 'baseline', median(baseline), 2);
  if (rig.hasRelease)
    report.ratio('The same, the release', median(release), 'baseline', median(baseline));
}

/** Also fills a site for each size. */
export async function packages(rig, report) {
  const results = [];
  for (const size of SIZES)
    results.push(await importInto(rig, `c${size}`, await packageOf(rig, size)));
  reportGrowth(report, 'Importing', results.slice(1));
}

export async function backup(rig, report) {
  const results = [];
  for (const size of SIZES.slice(1)) {
    const page = await rig.open(`c${size}`, '/decks');
    const start = button(page, 'Back up everything');
    await start.waitFor();
    results.push(
      await timed(page, () => Promise.all([page.waitForEvent('download'), start.click()])),
    );
    await page.close();
  }
  reportGrowth(report, 'Backing up', results);
}

export async function media(rig, report) {
  const path = await rig.file('media.apkg', () => mediaPackage(500));
  const page = await rig.openFresh('media', '/decks');
  const session = await rig.context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const tabs = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const residentMb = () =>
    String(execFileSync('ps', ['-o', 'rss=', '-p', tabs.join()]))
      .split('\n')
      .reduce((sum, kilobytes) => sum + Number(kilobytes) / 1000, 0);

  const samples = [residentMb()];
  const timer = setInterval(() => samples.push(residentMb()), 200);
  const { ms } = await timedImport(page, path);
  clearInterval(timer);
  await page.close();
  const grownMb = Math.round(Math.max(...samples) - samples[0]);
  const what = 'Importing 500 MB of media: growth of the tab’s memory';
  report.add(what, `${grownMb} MB, in ${time(ms)}`, '400 MB', grownMb < 400);
}

const syncStatus = (page) => page.getByRole('status', { name: 'Sync' });

function timedSync(page, control) {
  return timed(page, async () => {
    await button(page, control).click();
    await untilStatus(syncStatus(page), 'Synced');
  });
}

async function traffic(rig, act) {
  const quietMs = 8000;
  await new Promise((resolve) => setTimeout(resolve, quietMs));
  Object.assign(rig.network, { requests: 0, bodyBytes: 0 });
  await act();
  await new Promise((resolve) => setTimeout(resolve, quietMs));
  return { ...rig.network };
}

export async function sync(rig, report) {
  const results = [];
  for (const size of SIZES.slice(1)) {
    const page = await rig.open(`c${size}`, '/settings');
    await button(page, 'Start syncing').waitFor();
    results.push(await timedSync(page, 'Start syncing'));
    await page.close();
  }
  reportGrowth(report, 'A first sync', results);
}

/** Joins the vault that `sync` has made. */
export async function joining(rig, report) {
  const owner = await rig.open('c10000', '/settings');
  const key = await owner.getByRole('textbox', { name: 'Sync key' }).inputValue();
  await owner.close();
  const [imported, joined] = [[], []];
  let page;
  for (let run = 0; run < 5; run++) {
    await page?.close();
    imported.push((await importInto(rig, 'joiner', await packageOf(rig, 10_000))).ms);
    page = await rig.openFresh('joiner', '/settings');
    await page.getByRole('textbox', { name: 'Key from your other device' }).fill(key);
    joined.push((await timedSync(page, 'Join')).ms);
  }
  const [joinedMs, importedMs] = [median(joined), median(imported)];
  report.ratio('A new device joining 10,000 cards', joinedMs, 'importing them', importedMs, 2);

  const idle = await traffic(rig, () => button(page, 'Sync now').click());
  report.add('A sync with nothing new', `${idle.requests} request`, '1', idle.requests === 1);
  await goTo(page, 'Study');
  const { requests, bodyBytes } = await traffic(rig, () => grade(page, 'Right'));
  const isMet = requests > 0 && requests <= 2 && bodyBytes <= 2000;
  report.add(
    'Syncing one review',
    `${requests} requests, ${bodyBytes} bytes`,
    '2, and 2 kB',
    isMet,
  );
  await page.close();
}
