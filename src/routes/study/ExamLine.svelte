<!-- The nearest exam among the subjects being studied. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { readinessFor } from '$lib/study/planning/readiness';
  import { cardsIn, planDay, sharesIn, workIn } from '$lib/study/rounds/day';
  import type { RoundContext } from '$lib/study/rounds/round';
  import { inDaysText } from '$lib/ui/day-words';
  import Icon from '$lib/ui/Icon.svelte';
  import { formatNumber } from '$lib/ui/words';
  import calendarIcon from 'lucide-static/icons/calendar-clock.svg?raw';
  import { linkTo } from '../subject-links';

  /** `only` is what the selection beside it is called, which need not be said twice. */
  const { roundContext, only }: { roundContext: RoundContext; only: string } = $props();
  const { overview, subjectIds } = $derived(roundContext);
  const plan = $derived(planDay(overview));
  const [exam] = $derived(
    sharesIn(plan, subjectIds)
      .flatMap(({ exam }) => exam ?? [])
      .sort((a, b) => a.day - b.day),
  );
</script>

{#if exam}
  {@const { ready, cards } = readinessFor(overview, exam)}
  {@const today = cardsIn(workIn(plan, exam.subjectIds))}
  {@const when = inDaysText(exam.day, overview.today.day)}
  <a href={resolve(linkTo('page', exam.subject))}>
    <Icon svg={calendarIcon} size={20} />
    <span class="lines">
      <strong>
        {#if exam.subject.name === only}
          Exam {when}
        {:else}
          <span class="one-line" dir="auto">{exam.subject.name}</span>
          <span>exam {when}</span>
        {/if}
      </strong>
      <span class="hint">
        {formatNumber(ready)} of {formatNumber(cards)} ready ·
        {today > 0 ? `${formatNumber(today)} today` : 'done for today'}
      </span>
    </span>
  </a>
{/if}

<style>
  a {
    display: flex;
    flex: 1 1 12rem;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    min-height: var(--target);
    font-size: var(--small);
    line-height: 1.3;
    text-decoration: none;
  }

  .lines {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  strong {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.3em;
  }
</style>
