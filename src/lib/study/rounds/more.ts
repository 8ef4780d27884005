import { claimOf, planDay, sharesIn, sharingOf, type Limited } from './day';
import type { More, Overview } from './overview';
import { takeTurns } from './turns';

/** Today's extras, with `count` more cards of a kind in these subjects. No other share shrinks. */
export function withMore(
  overview: Overview,
  kind: Limited,
  subjectIds: readonly string[] | undefined,
  count: number,
): More {
  const { day } = overview.today;
  const before = overview.more?.day === day ? overview.more : { day, new: {}, due: {} };
  const claims = sharesIn(planDay(overview), subjectIds).map((share) => claimOf(share, kind));
  const given = takeTurns(count, claims, sharingOf(kind, day));
  const extras = { ...before[kind] };
  for (const { subjectId, had } of claims) {
    const cards = given.get(subjectId);
    if (!cards) continue;
    extras[subjectId] = { upTo: had + cards, added: (extras[subjectId]?.added ?? 0) + cards };
  }
  return { ...before, [kind]: extras };
}
