<script lang="ts">
  import type { Rating, RoundMode } from '$lib/collection/fact';
  import type { Settings } from '$lib/collection/settings';
  import { studyDay } from '$lib/collection/study-day';
  import type { Card } from '$lib/study/card';
  import { isRated } from '$lib/study/schedule/review';
  import { createScheduler } from '$lib/study/schedule/scheduler';
  import Icon from '$lib/ui/Icon.svelte';
  import { daysText, durationText } from '$lib/ui/words';
  import checkIcon from 'lucide-static/icons/check.svg?raw';
  import xIcon from 'lucide-static/icons/x.svg?raw';

  interface Props {
    card: Card;
    settings: Settings;
    mode: RoundMode;
    nowMs: number;
    suggested: Rating | undefined;
    ongrade: (rating: Rating) => void;
  }

  const NAMES = { 1: 'Wrong', 2: 'Hard', 3: 'Right', 4: 'Easy' };

  const { card, settings, mode, nowMs, suggested, ongrade }: Props = $props();
  const ratings: Rating[] = $derived(settings.fourButtons ? [1, 2, 3, 4] : [1, 3]);
  const scheduler = $derived(createScheduler(settings));

  function wait(rating: Rating): string {
    const day = studyDay(nowMs);
    const next = isRated(card, rating, mode, nowMs)
      ? scheduler.next(card.id, card.schedule, rating, { atMs: nowMs, day })
      : card.schedule;
    if (next.kind === 'review') return daysText(Math.max(1, next.dueDay - day));
    return durationText(next.kind === 'learning' ? next.dueAtMs - nowMs : 0);
  }
</script>

{#each ratings as rating (rating)}
  {@const when = `${settings.fourButtons ? '' : 'next in '}${wait(rating)}`}
  <button
    type="button"
    class={NAMES[rating].toLowerCase()}
    class:four={settings.fourButtons}
    data-suggested={rating === suggested || undefined}
    aria-label="{NAMES[rating]}, {when}{rating === suggested ? ', suggested' : ''}"
    onclick={() => ongrade(rating)}
  >
    <span class="name">
      {#if rating === 1}<Icon svg={xIcon} size={18} />{/if}
      {#if rating === 3}<Icon svg={checkIcon} size={18} />{/if}
      {NAMES[rating]}
    </span>
    <span class="when">{when}</span>
  </button>
{/each}

<style>
  button {
    flex-direction: column;
    gap: 2px;
  }

  .wrong {
    --tone: var(--wrong);
    --soft: var(--wrong-soft);
  }

  .right {
    --tone: var(--right);
    --soft: var(--right-soft);
  }

  .wrong,
  .right {
    border-color: var(--tone);
    background-color: var(--soft);
    color: var(--tone);
  }

  [data-suggested] {
    background-color: var(--tone);
    color: var(--page);
  }

  .name {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .when {
    font-size: 0.75rem;
    font-weight: normal;
  }

  @media (width < 24rem) {
    .four {
      font-size: var(--small);
    }

    .four :global(svg) {
      display: none;
    }
  }
</style>
