import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { firstScreenBytes } from '../../scripts/first-screen.js';
import { backup, csv, joining, media, packages, sync } from './bulk';
import { measureCheck } from './check';
import { day } from './day';
import { packing } from './packing';
import { benchReading } from './reading';
import { cardList, searchWords } from './writing';
import { heap, launching, reviewing, screens, takeNewBuild } from './quick';
import { createReport } from './report';
import { startRig } from './rig';
import { scriptedCards } from './scripts';
import { server } from './server-load';

/** In order: the first two fill the collections that the others measure. */
const PARTS = {
  csv,
  packages,
  launching,
  reviewing,
  screens,
  searchWords,
  cardList,
  day,
  heap,
  scriptedCards,
  backup,
  sync,
  joining,
  media,
  server,
  packing,
  check: (_, report) => measureCheck(report),
  reading: (_, report) => benchReading(report),
};

/** `--keep DIR` keeps the collections there, so that later runs can name only some parts. */
export async function main(args) {
  const options = { keep: { type: 'string' } };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const unknown = positionals.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS)}.`);

  const folder = values.keep ?? (await mkdtemp(join(tmpdir(), 'offhand-bench-')));
  await mkdir(folder, { recursive: true });
  const report = createReport();
  const bytes = firstScreenBytes();
  const size = `${(bytes / 1000).toFixed(1)} kB gzipped`;
  report.add('JavaScript before the first question', size, '125 kB', bytes <= 125_000);

  const rig = await startRig(folder);
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const versions = `Node ${process.versions.node}, Chromium ${rig.context.browser().version()}`;
  try {
    if (values.keep) await takeNewBuild(rig);
    for (const [name, part] of Object.entries(PARTS)) {
      if (positionals.length > 0 && !positionals.includes(name)) continue;
      // A part that fails should not cost the minutes that the others took.
      try {
        await part(rig, report);
      } catch (error) {
        console.error(error);
        report.add(`The part “${name}”`, 'failed', '', false);
        process.exitCode = 1;
        rig.network.isUp = true;
      }
    }
  } finally {
    await rig.stop();
    if (!values.keep) await rm(folder, { recursive: true });
  }
  console.log(`\n${machine}; ${versions}\n\n${report.table()}`);
}
