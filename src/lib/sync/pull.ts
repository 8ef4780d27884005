import type { Fact } from '../collection/fact';
import { groupBy } from '../collection/group-by';
import { mediaNamedBy } from '../collection/note';
import { sameValue } from '../collection/same-value';
import { noteTarget } from '../collection/target';
import { joinParts } from '../storage/fact-parts';
import { wantMediaAgain } from '../storage/freed-media';
import { countOutbox, readOutbox, rewriteOutbox } from '../storage/outbox';
import { addMediaNews, setUnusedMedia, updateLink } from '../storage/sync-link';
import { advance, sameCursor, type Cursor } from '../wire/cursor';
import { decodeBatch } from './batch';
import { SyncError } from './failure';
import type { Page } from './remote';
import { inAdvance, type SyncRun } from './run';

/** A review waits for at most one write, so they are short. */
const NOTES_PER_WRITE = 100;
/** Large writes speed up a first sync but delay reviews, so they are used only while Settings is open. */
const NOTES_PER_FIRST_WRITE = 1000;
const FACTS_IN_MEMORY = 100_000;
const FACTS_PER_READ = 5000;

/** Subjects and note types first, then each note's facts together, so that it is written once. */
function groupsOf(facts: readonly Fact[]): Fact[][] {
  const byNote = groupBy(facts, (fact) => noteTarget(fact.about)?.noteId ?? '');
  const things = byNote.get('') ?? [];
  byNote.delete('');
  return [things, ...byNote.values()];
}

async function notesPerWrite(
  { store, link, isWatched }: SyncRun,
  waitingBefore: number,
): Promise<number> {
  if (link.syncedAtMs !== undefined || !(await isWatched())) return NOTES_PER_WRITE;
  // A longer outbox means that the learner is at work in another tab.
  return (await countOutbox(store.db)) > waitingBefore ? NOTES_PER_WRITE : NOTES_PER_FIRST_WRITE;
}

/** Applies a page of batches and moves the cursor to `cursor`. Resolves to their facts. */
async function apply(
  run: SyncRun,
  page: Page,
  cursor: Cursor,
  waitingBefore: number,
): Promise<Fact[]> {
  const { store, cipher, link } = run;
  const { batches: parcels, end } = page;
  const batches = await Promise.all(parcels.map((parcel) => cipher.open(parcel).then(decodeBatch)));
  const facts = batches.flatMap((batch) => batch.facts);
  const media = batches.flatMap((batch) => batch.media);
  const wanted = new Set([...media.map(({ hash }) => hash), ...facts.flatMap(mediaNamedBy)]);
  const damaged = link.damaged + batches.filter((batch) => !batch.isSound).length;

  const also = async (): Promise<void> => {
    run.link = await updateLink(store.db, link, { reach: cursor });
  };
  const groups = groupsOf(facts);
  for (let written = 0; written < groups.length;) {
    const done = link.cursor.count + (parcels.length * written) / groups.length;
    run.progress({ stage: 'Receiving cards', done, total: end.count });
    const next = groups.slice(written, written + (await notesPerWrite(run, waitingBefore)));
    const { rows } = await store.write(next.flat(), { fromServer: true, also });
    await wantMediaAgain(store.db, rows);
    written += next.length;
  }
  const joined = facts.some(({ kind }) => kind === 'part') ? await joinParts(store) : [];
  run.link = await updateLink(store.db, link, { cursor, damaged }, async () => {
    await addMediaNews(store.db, cursor, media, [...wanted]);
    if (wanted.size > 0) await setUnusedMedia(store.db);
  });
  return [...facts, ...joined];
}

/** Takes out of the outbox the facts that the vault turned out to have. */
async function strikeOff(
  { store: { db }, link }: SyncRun,
  inVault: readonly Fact[],
): Promise<void> {
  if (inVault.length === 0) return;
  const byId = new Map(inVault.map((fact) => [fact.id, fact]));
  for (let afterSeq = 0; ;) {
    const rows = await readOutbox(db, afterSeq, FACTS_PER_READ);
    const last = rows.at(-1);
    if (!last) return;
    const shortened = rows.flatMap(({ seq, facts }) => {
      const left = facts.filter(
        (fact) => !byId.has(fact.id) || !sameValue(byId.get(fact.id), fact),
      );
      return left.length < facts.length ? [{ seq, facts: left }] : [];
    });
    if (shortened.length > 0) await updateLink(db, link, {}, () => rewriteOutbox(db, shortened));
    afterSeq = last.seq;
  }
}

/** The cursor after a page. Throws unless the page includes every batch that was partly applied. */
function cursorAfter({ link }: SyncRun, { batches, end }: Page): Cursor {
  let { cursor } = link;
  let hasReached = sameCursor(cursor, link.reach);
  for (const { name } of batches) {
    cursor = advance(cursor, name);
    hasReached ||= sameCursor(cursor, link.reach);
  }
  if (!hasReached) throw new SyncError('history-changed');
  const isLast = batches.length === 0 || cursor.count >= end.count;
  if (isLast && !sameCursor(cursor, end)) throw new SyncError('server-fault');
  return cursor;
}

/** Applies every batch after the cursor, fetching each page while the last is being written. */
export async function pull(run: SyncRun): Promise<void> {
  const waiting = await countOutbox(run.store.db);
  let inVault: Fact[] = [];
  try {
    let next: Promise<Page> | undefined = run.remote.pull(run.link.cursor);
    while (next) {
      const page: Page = await next;
      const cursor = cursorAfter(run, page);
      if (page.batches.length === 0) return;
      next = cursor.count < page.end.count ? inAdvance(run.remote.pull(cursor)) : undefined;
      const facts = await apply(run, page, cursor, waiting);
      if (waiting > 0) inVault = inVault.concat(facts);
      if (inVault.length > FACTS_IN_MEMORY) await strikeOff(run, inVault.splice(0));
    }
  } finally {
    await strikeOff(run, inVault);
  }
}
