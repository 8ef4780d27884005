<script lang="ts">
  import checkIcon from 'lucide-static/icons/check.svg?raw';
  import chevronRightIcon from 'lucide-static/icons/chevron-right.svg?raw';
  import { untrack } from 'svelte';
  import type { StudyState } from '../../app/study-state.svelte';
  import { idsWithin, lineage, type Subject } from '../../collection/subjects';
  import { dueIn, planDay, workIn } from '../../study/rounds/day';
  import { totalsIn } from '../../study/rounds/overview';
  import type { RoundContext } from '../../study/rounds/round';
  import Icon from '../Icon.svelte';
  import { formatNumber } from '../words';
  import QuestionList from './QuestionList.svelte';
  import { shownChildren } from './shown';

  interface Props {
    study: StudyState;
    roundContext: RoundContext;
    onpick: (cardId: string) => void;
  }

  /** Each row is brought up to date after every review, so a large tree is drawn in part. */
  const FEW = 100;

  const { study, roundContext, onpick }: Props = $props();
  const uid = $props.id();
  const { overview } = $derived(roundContext);
  const plan = $derived(planDay(overview));
  /** A review changes neither of these, and so sorts nothing again. */
  const [tree, filled] = $derived([overview.tree, overview.totals.size]);
  const children = $derived.by(() => {
    void [tree, filled, study.revision];
    return untrack(() => shownChildren(overview));
  });
  const count = $derived([...children.values()].flat().length);
  const current = $derived(
    overview.tree.byId.get(study.snapshot.context.card?.card.subjectId ?? ''),
  );
  const chosenPath = $derived(
    new Set(study.choice.selected.flatMap((id) => lineage(overview.tree.byId.get(id)))),
  );
  let showsAll = $state(false);

  function drawnUnder(parent: Subject | undefined): Subject[] {
    const all = children.get(parent) ?? [];
    if (showsAll || count <= FEW) return all;
    const isUnfolded =
      !parent || chosenPath.has(parent) || children.get(parent.parent)?.length === 1;
    return all.filter((subject, at) => (isUnfolded && at < FEW) || chosenPath.has(subject));
  }
</script>

{#snippet level(parent: Subject | undefined)}
  <ul class="plain-list" class:nested={parent}>
    {#each drawnUnder(parent) as subject (subject.key)}
      {@const isSelected = study.isSelected(subject)}
      {@const ids = subject.stored.map(({ id }) => id)}
      {@const total = totalsIn(overview, ids).reduce((sum, { cards }) => sum + cards, 0)}
      {@const work = workIn(plan, idsWithin(subject))}
      {@const [due, fresh] = [dueIn(work), work.new]}
      {@const dueId = `${uid}-${ids[0]}`}
      <li>
        <button
          type="button"
          class="subject"
          aria-pressed={isSelected}
          aria-current={subject === current || undefined}
          aria-describedby={dueId}
          onclick={() => study.toggleSubject(subject)}
        >
          {#if isSelected}
            <Icon svg={checkIcon} size={16} />
          {:else}
            <Icon svg={chevronRightIcon} size={16} />
          {/if}
          <span class="name" dir="auto">{subject.name}</span>
          <span class="due" class:none={due === 0} id={dueId} aria-hidden="true">
            {#if fresh > 0}<span class="new">{formatNumber(fresh)} new</span>{/if}
            {formatNumber(due)}<span class="visually-hidden">&nbsp;due</span>
          </span>
        </button>
        {#if children.has(subject)}{@render level(subject)}{/if}
        {#if isSelected && total > 0}
          <QuestionList {study} name={subject.name} subjectIds={ids} {total} {onpick} />
        {/if}
      </li>
    {/each}
  </ul>
{/snippet}

<nav aria-label="Subjects">
  <h2>
    <button
      type="button"
      class="quiet"
      aria-describedby="{uid}-hint"
      onclick={() => study.select([])}
    >
      Subjects: {count}
    </button>
  </h2>
  <p class="hint" id="{uid}-hint">
    {#if count === 0}
      Subjects appear here once you have cards.
    {:else if roundContext.subjectIds}
      Only the ticked ones are studied today. Press “Subjects” above to untick all.
    {:else}
      Choose some to study only those. The numbers are cards due.
    {/if}
  </p>
  {@render level(undefined)}
  {#if count > FEW && !showsAll}
    <button type="button" class="quiet" onclick={() => (showsAll = true)}>
      Show every subject
    </button>
  {/if}
</nav>

<style>
  h2 button {
    padding-inline: var(--space-2);
    color: var(--text);
  }

  .hint {
    padding: 0 var(--space-2) var(--space-2);
  }

  .nested {
    padding-left: var(--space-4);
  }

  .subject {
    display: flex;
    width: 100%;
    margin-top: 2px;
    padding-inline: var(--space-2);
    border: 0;
    background-color: transparent;
    font-weight: 500;
    outline-offset: -2px;
  }

  .subject > :global(svg) {
    color: var(--muted);
  }

  .subject[aria-pressed='true'] {
    background-color: var(--accent-soft);
  }

  .subject[aria-current] {
    color: var(--accent);
    font-weight: 700;
  }

  .name {
    flex: 1;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .due {
    position: relative;
    color: var(--accent);
    font-size: var(--small);
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  .new {
    margin-right: var(--space-2);
    color: var(--muted);
    font-weight: normal;
  }

  .due.none {
    color: var(--muted);
    font-weight: normal;
  }
</style>
