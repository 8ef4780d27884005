import { setDeviceValue } from '../../storage/device';
import { MORE_TODAY } from '../../storage/overview';
import type { Store } from '../../storage/store';
import type { Limited } from '../../study/rounds/day';
import { withMore } from '../../study/rounds/more';
import type { RoundContext } from '../../study/rounds/round';

/** Lets `count` cards past the daily limit into the round's subjects, for today alone. */
export async function allowMore(
  store: Store,
  { overview, subjectIds }: RoundContext,
  kind: Limited,
  count: number,
): Promise<void> {
  await setDeviceValue(store.db, MORE_TODAY, withMore(overview, kind, subjectIds, count));
  store.announce({ things: false, outbox: false, stale: false });
}
