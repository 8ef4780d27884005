<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { store } from '$lib/app/store';
  import { optionOf } from '$lib/collection/subject-options';
  import { idsWithin } from '$lib/collection/subjects';
  import { getDailyWork } from '$lib/features/planning/progress';
  import { totalsIn, type Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { shownSubjects } from '$lib/ui/subjects/shown';
  import Exams from './Exams.svelte';
  import History from './History.svelte';
  import Later from './Later.svelte';
  import Missed from './Missed.svelte';
  import Outlook from './Outlook.svelte';
  import Spread from './Spread.svelte';
  import './tones.css';
  import Tune from './Tune.svelte';

  const { overview }: { overview: Overview } = $props();
  const today = $derived(overview.today.day);
  const hasCards = $derived(overview.totals.size > 0);
  const subjects = $derived(shownSubjects(overview));
  const linkedId = $derived(page.url.searchParams.get('subject') ?? '');
  const linkedKey = $derived(overview.tree.byId.get(linkedId)?.key ?? '');
  let chosenKey = $derived(linkedKey);
  const subject = $derived(chosenKey ? subjects.find(({ key }) => key === chosenKey) : undefined);
  const subjectIds = $derived(subject && idsWithin(subject));
  const totals = $derived(totalsIn(overview, subjectIds));
  const dailyWork = asyncState(() => getDailyWork(store.db, overview.today.day, subjectIds));

  /** Not a link, which would give Back a step that leads nowhere. */
  function goTo(headingId: string): void {
    const heading = document.getElementById(headingId);
    heading?.focus({ preventScroll: true });
    heading?.closest('section')?.scrollIntoView();
  }
</script>

{#if hasCards}
  <select aria-label="Subject" bind:value={() => subject?.key ?? '', (key) => (chosenKey = key)}>
    <option value="">All subjects</option>
    <Later>
      {#each subjects as { key, path } (key)}<option value={key}>{path.join(' › ')}</option>{/each}
    </Later>
  </select>
  <div class="row shortcuts">
    <button type="button" class="quiet" onclick={() => goTo('exam-heading')}>
      Plan for an exam
    </button>
    <button type="button" class="quiet" onclick={() => goTo('tune-heading')}>
      Tune the schedule
    </button>
  </div>
{:else}
  <div class="panel">
    <p>You have no cards yet. Add some, and your progress shows here.</p>
    <div class="row">
      <a class="button primary" href={resolve('/decks')}>Import a deck</a>
      <a class="button" href={resolve('/edit')}>Write a card</a>
    </div>
  </div>
{/if}

{#if dailyWork.failure}
  <Alert>Your reviews could not be read. {dailyWork.failure}</Alert>
{:else if dailyWork.value}
  {#if hasCards || dailyWork.value.size > 0}
    <History
      dailyWork={dailyWork.value}
      {today}
      target={optionOf(subject, 'targetRecall') ?? overview.settings.targetRecall}
    />
  {/if}
  <Later>
    {#if hasCards}
      <Outlook {overview} {subjectIds} />
      <Missed {totals} />
      <Exams {overview} {subjects} {subject} {subjectIds} />
      <section class="panel" aria-labelledby="break-heading">
        <h2 id="break-heading">Back from a break</h2>
        <Spread {overview} />
      </section>
    {/if}
    <Tune {overview} />
  </Later>
{/if}

<style>
  .shortcuts {
    gap: 0 var(--space-4);
    margin-block: calc(-1 * var(--space-3));
    font-size: var(--small);
  }

  .shortcuts button {
    padding-inline: 0;
  }
</style>
