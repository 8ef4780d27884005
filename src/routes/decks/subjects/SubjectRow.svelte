<script lang="ts">
  import { resolve } from '$app/paths';
  import { optionOf } from '$lib/collection/subject-options';
  import { idsWithin, type Subject } from '$lib/collection/subjects';
  import { examDayOf } from '$lib/study/planning/exam';
  import { stagesOf } from '$lib/study/planning/progress';
  import { dueIn, planDay, workIn } from '$lib/study/rounds/day';
  import { totalsIn, type Overview } from '$lib/study/rounds/overview';
  import { sumOf } from '$lib/study/rounds/turns';
  import { inDaysText } from '$lib/ui/day-words';
  import Icon from '$lib/ui/Icon.svelte';
  import { formatNumber } from '$lib/ui/words';
  import chevronDownIcon from 'lucide-static/icons/chevron-down.svg?raw';
  import { linkTo } from '../../subject-links';

  interface Props {
    overview: Overview;
    subject: Subject;
    /** Among search results, where it is not drawn under its parent. */
    showsPath: boolean;
    /** Absent if there is nothing inside it. */
    isUnfolded: boolean | undefined;
    ontoggle: () => void;
  }

  const DEEPEST_INDENT = 4;

  const { overview, subject, showsPath, isUnfolded, ontoggle }: Props = $props();
  const id = $props.id();
  const ids = $derived(idsWithin(subject));
  const work = $derived(workIn(planDay(overview), ids));
  const totals = $derived(totalsIn(overview, ids));
  const cards = $derived(sumOf(totals, ({ cards }) => cards));
  const { known } = $derived(stagesOf(totals));
  const examDay = $derived(examDayOf(subject, overview.today.day));
  const depth = $derived(showsPath ? 0 : Math.min(DEEPEST_INDENT, subject.path.length - 1));
</script>

<div class="subject" style:--depth={depth}>
  <div class="about">
    <a href={resolve(linkTo('page', subject))} aria-describedby="{id}-today {id}-known">
      <bdi>{subject.name}</bdi>
    </a>
    <p class="hint" id="{id}-known">
      {#if showsPath && subject.parent}In <bdi>{subject.parent.path.join(' › ')}</bdi> ·{/if}
      {formatNumber(known)} of {formatNumber(cards)} known
      {#if examDay !== undefined}
        <strong>· Exam {inDaysText(examDay, overview.today.day)}</strong>
      {/if}
    </p>
    <div class="meter" style:--share="{(100 * known) / Math.max(1, cards)}%"></div>
  </div>
  <p class="today" id="{id}-today">
    {#if optionOf(subject, 'paused') && dueIn(work) + work.new === 0}
      <span>Paused</span>
    {:else}
      <span class:some={dueIn(work) > 0}>{formatNumber(dueIn(work))} due</span>
      <span class:fresh={work.new > 0}>{formatNumber(work.new)} new</span>
    {/if}
  </p>
  {#if isUnfolded !== undefined}
    <button
      type="button"
      class="icon"
      aria-label="Subjects inside {subject.name}"
      aria-expanded={isUnfolded}
      onclick={ontoggle}
    >
      <Icon svg={chevronDownIcon} size={20} />
    </button>
  {/if}
</div>

<style>
  .subject {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-3);
    padding: var(--space-2) var(--space-4);
    padding-left: calc(var(--space-4) * (1 + var(--depth)));
    border-top: 1px solid var(--line);
  }

  /* The counts stay in one column whether or not a row can be unfolded. */
  :global(.tree:has([aria-expanded])) .subject {
    padding-right: var(--target);
  }

  .about {
    flex: 1 1 6rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  /* The whole row is the link. Its own box is as large as a target too, for tools that measure it. */
  a {
    display: block;
    margin-block: calc(-1 * var(--space-3));
    padding-block: var(--space-3);
    color: inherit;
    font-weight: 600;
    text-decoration: none;
    outline: none;
  }

  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  a:focus-visible::after {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  @media (hover: hover) {
    .subject:has(a:hover) {
      background: var(--page);
    }
  }

  strong {
    color: var(--caution);
    font-weight: 600;
  }

  .meter {
    max-width: 12rem;
    height: 4px;
    margin-block: var(--space-1);
    border-radius: 2px;
    background: linear-gradient(to right, var(--accent) var(--share), var(--sunken) 0);
  }

  .today {
    display: grid;
    color: var(--muted);
    font-size: var(--small);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .some {
    color: var(--accent);
    font-weight: 700;
  }

  .fresh {
    color: var(--text);
  }

  button {
    position: absolute;
    inset: 0 0 0 auto;
    outline-offset: -2px;
  }

  [aria-expanded='true'] :global(svg) {
    rotate: 180deg;
  }
</style>
