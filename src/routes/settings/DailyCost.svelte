<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { TARGET_RECALL } from '$lib/collection/settings';
  import { activeCards, totalsIn, type Overview } from '$lib/study/rounds/overview';
  import { isReceiving } from '$lib/sync/status';
  import { roughly } from '$lib/ui/figures';
  import { counted, formatNumber } from '$lib/ui/words';
  import { taskRunner } from '$lib/workers/calls';
  import { onDestroy } from 'svelte';

  const STEP_PERCENT = 5;

  const { overview, percent }: { overview: Overview; percent: number } = $props();
  const cards = $derived(activeCards(totalsIn(overview)));
  const inputs = $derived(JSON.stringify([cards, overview.settings]));
  const sync = syncControl(store);
  /** Reading the cards after each of a sync's writes would hold up the next. */
  const isArriving = $derived(isReceiving($sync));

  const planner = taskRunner('planning');
  onDestroy(planner.close);

  const costs = asyncState(async () => {
    if (isArriving) return [];
    // The worker reads these for itself; here they only say when to ask again.
    void inputs;
    const percents = [percent, percent - STEP_PERCENT, percent + STEP_PERCENT].filter(
      (one) => one / 100 >= TARGET_RECALL.min && one / 100 <= TARGET_RECALL.max,
    );
    const targets = percents.map((one) => one / 100);
    const perDay = await planner.run('costs', targets);
    return percents.map((one, index) => ({ percent: one, reviews: roughly(perDay[index] ?? 0) }));
  });
  const [chosen, ...others] = $derived(costs.value ?? []);
</script>

{#if cards > 0}
  <p class="hint" aria-live="polite">
    {#if costs.failure}
      The cost in reviews could not be worked out. {costs.failure}
    {:else if chosen}
      <strong>At {chosen.percent}%, about {counted(chosen.reviews, 'review')} a day</strong>
      over the next three months ({others
        .map(({ percent, reviews }) => `${formatNumber(reviews)} at ${percent}%`)
        .join(', ')}).
    {:else}
      Working out how many reviews a day that is…
    {/if}
  </p>
{/if}

<style>
  strong {
    color: var(--text);
  }
</style>
