<script lang="ts">
  import { study } from '$lib/app/study';
  import type { Review } from '$lib/collection/fact';
  import { historyOf, reviewsOf } from '$lib/collection/history';
  import { openCard, openNote } from '$lib/collection/note';
  import type { CardWithNote } from '$lib/study/rounds/card-queries';
  import { createScheduler, type Schedule } from '$lib/study/schedule/scheduler';
  import { dateText } from '$lib/ui/dates';
  import { percent } from '$lib/ui/figures';
  import { whenText } from '$lib/ui/words';

  const FIRST_SHOWN = 5;
  const OUTCOMES: Record<Review['grade'], string> = {
    1: 'Wrong',
    2: 'Hard',
    3: 'Right',
    4: 'Easy',
    skip: 'Skipped',
  };

  const { shown }: { shown: CardWithNote } = $props();
  const { card, note } = $derived(shown);
  const reviews = $derived(
    reviewsOf(historyOf(openCard(openNote(note.id, note.facts), card.key).facts)).reverse(),
  );
  const { right, wrong, skipped } = $derived(shown.card.counts);
  const seen = $derived(right + wrong + skipped);
  let isWhole = $state(false);

  function dueText(schedule: Schedule, today: number, nowMs: number): string {
    if (schedule.kind === 'review') {
      const date = dateText(schedule.dueDay, today);
      if (schedule.dueDay === today) return 'today';
      return schedule.dueDay < today ? `since ${date}` : date;
    }
    const isAhead = schedule.kind === 'learning' && schedule.dueAtMs > nowMs;
    return isAhead ? whenText(schedule.dueAtMs, nowMs) : 'now';
  }
</script>

{#if seen === 0}
  <p>Not seen yet</p>
{:else}
  <ul class="plain-list counts">
    <li>Seen <strong>{seen}</strong></li>
    <li>Right <strong>{right}</strong></li>
    <li>Wrong <strong>{wrong}</strong></li>
    <li>Skipped <strong>{skipped}</strong></li>
  </ul>
{/if}
{#if study.roundContext}
  {@const { overview, nowMs } = study.roundContext}
  {@const today = overview.today.day}
  {#if card.schedule.kind !== 'new'}
    {@const recall = createScheduler(overview.settings).recall(card.schedule, today)}
    <div class="part">
      <p>Due <strong>{dueText(card.schedule, today, nowMs)}</strong></p>
      <p>Chance of recalling it now <strong>{percent(recall)}</strong></p>
    </div>
  {/if}
  {#if reviews.length > 0}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
    <ul class="plain-list part reviews" aria-label="Reviews" tabindex={isWhole ? 0 : undefined}>
      {#each isWhole ? reviews : reviews.slice(0, FIRST_SHOWN) as { id, day, grade } (id)}
        <li>{OUTCOMES[grade]} <span class="muted">on {dateText(day, today)}</span></li>
      {/each}
    </ul>
  {/if}
  {#if reviews.length > FIRST_SHOWN}
    <button type="button" class="quiet" onclick={() => (isWhole = !isWhole)}>
      {isWhole ? 'Show the latest' : `Show all ${reviews.length} reviews`}
    </button>
  {/if}
{/if}

<style>
  .part {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--small);
  }

  .reviews {
    max-height: 10rem;
    overflow-y: auto;
  }

  .counts {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-5);
  }
</style>
