<script lang="ts">
  import { resolve } from '$app/paths';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { store } from '$lib/app/store';
  import { idsWithin, type Subject } from '$lib/collection/subjects';
  import { getDailyWork } from '$lib/features/planning/progress';
  import { periodsOf, reviewCount, stagesOf } from '$lib/study/planning/progress';
  import { totalsIn, type Overview } from '$lib/study/rounds/overview';
  import { percent, workText } from '$lib/ui/figures';
  import { stageParts } from '../../stats/chart';
  import Shares from '../../stats/Shares.svelte';
  import '../../stats/tones.css';
  import { linkTo } from '../../subject-links';

  const DAYS = 30;

  const { overview, subject }: { overview: Overview; subject: Subject } = $props();
  const ids = $derived(idsWithin(subject));
  const lately = asyncState(async () => {
    const { day } = overview.today;
    return periodsOf(await getDailyWork(store.db, day, ids), day, 1, DAYS)[0]?.work;
  });
</script>

<section class="panel" aria-labelledby="progress-heading">
  <h2 id="progress-heading">Progress</h2>
  <Shares parts={stageParts(stagesOf(totalsIn(overview, ids)))} />
  <p>
    {#if lately.failure}
      Your reviews could not be read. {lately.failure}
    {:else if lately.value && reviewCount(lately.value) > 0}
      {@const { tested, remembered } = lately.value}
      In the last {DAYS} days: {workText(lately.value)}.
      {#if tested > 0}Remembered {percent(remembered / tested)}.{/if}
    {:else if lately.value}
      No reviews in the last {DAYS} days.
    {/if}
  </p>
  <div><a class="button" href={resolve(linkTo('stats', subject))}>All its stats</a></div>
</section>
