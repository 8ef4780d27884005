<script lang="ts">
  import { resolve } from '$app/paths';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { getMostMissed } from '$lib/features/planning/progress';
  import { reviewCount } from '$lib/study/planning/progress';
  import type { SubjectTotals } from '$lib/study/totals';
  import Alert from '$lib/ui/Alert.svelte';
  import { counted } from '$lib/ui/words';
  import Figure from './Figure.svelte';

  const LISTED = 10;

  const { totals }: { totals: SubjectTotals[] } = $props();
  const subjectIds = $derived(totals.map(({ subjectId }) => subjectId));
  const missed = asyncState(() => getMostMissed(store.db, subjectIds, LISTED));
  const worst = $derived(missed.value?.[0]?.counts.wrong ?? 0);
</script>

{#if missed.failure}
  <Alert>The most missed cards could not be read. {missed.failure}</Alert>
{:else if missed.value}
  <Figure
    title="Most often missed"
    sentence={worst > 0
      ? 'A card that keeps slipping often needs rewording. Choose one to edit it.'
      : 'No card has been missed yet.'}
    isEmpty={worst === 0}
  >
    <ol class="plain-list">
      {#each missed.value as { id, label, counts } (id)}
        <li>
          <a href={resolve('/edit')} onclick={() => study.showCard(id)}>
            <span class="one-line" dir="auto">{label || 'A card with no text'}</span>
            <span class="hint">
              Wrong in {counts.wrong} of {counted(reviewCount(counts), 'review')}
            </span>
            <span class="bar" data-tone="wrong" style:width="{(counts.wrong / worst) * 100}%"
            ></span>
          </a>
        </li>
      {/each}
    </ol>
  </Figure>
{/if}

<style>
  a {
    display: flex;
    flex-direction: column;
    min-height: var(--target);
    padding-block: var(--space-2);
    text-decoration: none;
  }

  .one-line {
    font-weight: 600;
    text-align: left;
  }

  a:hover .one-line {
    text-decoration: underline;
  }

  .bar {
    height: var(--space-1);
    margin-top: 2px;
    border-radius: 2px;
  }
</style>
