import { isKind, newFact, type SetDue, type StudyDay, type Undo } from '../../collection/fact';
import { historyOf, latestEventIds } from '../../collection/history';
import { openCard } from '../../collection/note';
import type { TaskContext } from '../../collection/task-context';
import type { Database } from '../../storage/database';
import { getDeviceValue, setDeviceValue } from '../../storage/device';
import { factsOfRow, noteBatches } from '../../storage/notes';
import { getOverviewAt } from '../../storage/overview';
import type { Store } from '../../storage/store';
import { backlogOf, shareOut } from '../../study/planning/backlog';
import { worthSaving } from '../../study/planning/worth';
import type { Overview } from '../../study/rounds/overview';
import { newUndo } from '../../study/schedule/review';
import { createScheduler } from '../../study/schedule/scheduler';
import { cardsDueBetween } from './due-cards';

const LAST_SPREAD = 'last-spread';
const FACTS_PER_WRITE = 250;

/** What this device keeps of its last spread, so that it can be undone after a reload. */
export interface Spread {
  day: StudyDay;
  lastDay: StudyDay;
  /** The due dates of one run share one moment. Runs on one day are undone together. */
  moments: number[];
}

/** The last spread, until its days are over. */
export async function getSpread(db: Database, today: StudyDay): Promise<Spread | undefined> {
  const spread = await getDeviceValue<Spread>(db, LAST_SPREAD);
  return spread && spread.lastDay >= today ? spread : undefined;
}

type Waiting = Pick<SetDue, 'about' | 'saw'> & { worth: number };

async function rankBacklog(
  db: Database,
  overview: Overview,
  days: number,
  { signal, progress }: Partial<TaskContext>,
): Promise<Waiting[]> {
  const today = overview.today.day;
  const scheduler = createScheduler(overview.settings);
  const total = backlogOf(overview);
  const waiting: Waiting[] = [];
  for await (const page of cardsDueBetween(db, [...overview.totals.keys()], 0, today)) {
    signal?.throwIfAborted();
    for (const { card, note } of page) {
      if (card.schedule.kind === 'new') continue;
      const { about, facts } = openCard(factsOfRow(note), card.key);
      const worth = worthSaving(scheduler, card.schedule, today, days);
      waiting.push({ about, saw: latestEventIds(facts), worth });
    }
    progress?.({ done: waiting.length, total, stage: 'Weighing the cards' });
  }
  return waiting.sort((a, b) => b.worth - a.worth);
}

/** Spreads the backlog over `days` days, today included. */
export async function spreadBacklog(
  store: Store,
  days: number,
  context: Partial<TaskContext> = {},
): Promise<void> {
  const { db, author } = store;
  const atMs = author.nowMs();
  const overview = await getOverviewAt(db, atMs);
  const { day } = overview.today;
  const ranked = await rankBacklog(db, overview, days, context);
  const { byDay } = shareOut(overview, ranked.length, days);
  const dueDays = byDay.flatMap((count, index) => new Array<StudyDay>(count).fill(day + index));
  const facts = ranked.flatMap(({ about, saw }, rank): SetDue[] => {
    const dueDay = dueDays[rank] ?? day;
    return dueDay > day ? [{ ...newFact(author, 'due', about), atMs, saw, day, dueDay }] : [];
  });

  const last = await getSpread(db, day);
  const moments = [...(last?.day === day ? last.moments : []), atMs];
  const spread: Spread = { day, lastDay: day + days - 1, moments };
  // The last days are filled first, so that a run which was cut short is completed by the next.
  facts.reverse();
  for (let done = 0; done < facts.length; done += FACTS_PER_WRITE) {
    context.signal?.throwIfAborted();
    context.progress?.({ done, total: facts.length, stage: 'Moving the cards' });
    await store.write(facts.slice(done, done + FACTS_PER_WRITE), {
      also: () => setDeviceValue(db, LAST_SPREAD, spread),
    });
  }
}

/** Takes back the last spread's due dates. Reviews made since then stay. */
export async function undoSpread(store: Store, context: Partial<TaskContext> = {}): Promise<void> {
  const { db, author } = store;
  const spread = await getDeviceValue<Spread>(db, LAST_SPREAD);
  if (!spread) return;
  const total = await db.notes.count();
  let done = 0;
  for await (const rows of noteBatches(db)) {
    context.signal?.throwIfAborted();
    const undos: Undo[] = rows
      .filter(({ facts }) => facts.some(({ atMs }) => spread.moments.includes(atMs)))
      .flatMap(({ facts }) => historyOf(facts))
      .filter(({ event }) => isKind(event, 'due') && spread.moments.includes(event.atMs))
      .map(({ event }) => newUndo(author, event));
    if (undos.length > 0) await store.write(undos);
    context.progress?.({ done: (done += rows.length), total, stage: 'Moving the cards back' });
  }
  await setDeviceValue(db, LAST_SPREAD, undefined);
}
