<!-- All that concerns one subject and those inside it. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { study } from '$lib/app/study';
  import { optionOf } from '$lib/collection/subject-options';
  import { idsWithin } from '$lib/collection/subjects';
  import { cardsIn, planDay, workIn } from '$lib/study/rounds/day';
  import { totalsIn, type Overview } from '$lib/study/rounds/overview';
  import { workloadText } from '$lib/ui/day-words';
  import Icon from '$lib/ui/Icon.svelte';
  import { counted } from '$lib/ui/words';
  import chevronLeftIcon from 'lucide-static/icons/chevron-left.svg?raw';
  import Exams from '../../stats/Exams.svelte';
  import { linkTo } from '../../subject-links';
  import Direction from './Direction.svelte';
  import ScriptChoice from './ScriptChoice.svelte';
  import SubjectCards from './SubjectCards.svelte';
  import SubjectCare from './SubjectCare.svelte';
  import SubjectFollows from './SubjectFollows.svelte';
  import SubjectOptions from './SubjectOptions.svelte';
  import SubjectProgress from './SubjectProgress.svelte';

  const { overview, subjectId }: { overview: Overview; subjectId: string } = $props();
  const subject = $derived(overview.tree.byId.get(subjectId));
  const subjectIds = $derived(subject ? idsWithin(subject) : []);
  const hasCards = $derived(totalsIn(overview, subjectIds).length > 0);
  const work = $derived(workIn(planDay(overview), subjectIds));

  async function studyIt(): Promise<void> {
    // Selecting the only subject would show a filter that leaves nothing out.
    const isAll = totalsIn(overview, subjectIds).length === totalsIn(overview).length;
    study.studySubjects(isAll ? [] : [subjectId]);
    await goto(resolve('/'));
  }
</script>

<div class="page">
  <div>
    <nav class="row above" aria-label="Where this subject is">
      <a class="button quiet" href={resolve('/decks')}>
        <Icon svg={chevronLeftIcon} size={18} />Your subjects
      </a>
      {#if subject?.parent}
        <a class="button quiet" href={resolve(linkTo('page', subject.parent))}>
          <Icon svg={chevronLeftIcon} size={18} /><bdi class="one-line">{subject.parent.name}</bdi>
        </a>
      {/if}
    </nav>
    <h1><bdi>{subject?.name ?? 'No such subject'}</bdi></h1>
    <p class="muted">
      {#if !subject}
        It is not on this device. If it was made on another, sync under Settings.
      {:else if !hasCards}
        It has no cards. Add some, or restore deleted ones from the trash under Edit.
      {:else if cardsIn(work) > 0}
        Today: {workloadText(work)}.
      {:else if optionOf(subject, 'paused')}
        Paused: none of its cards come until you resume it under Options.
      {:else if work.moreNew > 0}
        Nothing more today. Its {counted(work.moreNew, 'new card')} can wait, or Study offers some now.
      {:else}
        Nothing more today.
      {/if}
      {#if work.waiting > 0}
        {counted(work.waiting, 'more is', 'more are')} waiting, over the daily limit.
      {/if}
    </p>
  </div>

  {#if subject}
    <div class="row actions">
      {#if hasCards}
        <button type="button" class="primary" onclick={studyIt}>Study</button>
        <button type="button" onclick={() => goto(resolve(linkTo('test', subject)))}>
          Test me
        </button>
      {/if}
      <button type="button" onclick={() => goto(resolve(linkTo('cards', subject)))}>
        Add cards
      </button>
    </div>
  {/if}
  {#if subject && hasCards}
    <Exams {overview} subjects={[subject]} {subject} {subjectIds} />
    <SubjectCards {overview} {subject}>
      <Direction {subject} /><ScriptChoice {subject} />
    </SubjectCards>
    <SubjectOptions {overview} {subject} />
    <SubjectProgress {overview} {subject} />
    <SubjectFollows {subjectIds} />
    <SubjectCare {overview} {subject} />
  {/if}
</div>

<style>
  .above {
    gap: 0 var(--space-3);
    margin-top: calc(-1 * var(--space-4));
    font-size: var(--small);
  }

  .above a {
    gap: 0;
    padding-inline: 0;
  }

  h1 {
    margin-bottom: var(--space-1);
    overflow-wrap: anywhere;
  }

  .actions button {
    flex: 1 1 auto;
    min-height: 52px;
    padding-inline: var(--space-2);
  }
</style>
