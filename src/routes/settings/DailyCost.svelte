<script lang="ts">
  import { TARGET_RECALL } from '$lib/collection/settings';
  import type { Overview } from '$lib/study/shelf';
  import { activeCards, totalsIn } from '$lib/study/workload';
  import { answered } from '$lib/ui/answered.svelte';
  import { roughly } from '$lib/ui/figures';
  import { newPlanner } from '$lib/ui/planning';
  import { counted, formatNumber } from '$lib/ui/words';
  import { onDestroy } from 'svelte';

  const STEP_PERCENT = 5;

  const { overview, percent }: { overview: Overview; percent: number } = $props();
  const cards = $derived(activeCards(totalsIn(overview)));
  const inputs = $derived(JSON.stringify([cards, overview.settings]));

  const planner = newPlanner();
  onDestroy(planner.close);

  const costs = answered(async () => {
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
