<!-- What narrows or paces the round, so that none of it is ever on unseen. -->
<script lang="ts">
  import type { StudyState } from '$lib/app/study-state.svelte';
  import type { RoundContext } from '$lib/study/rounds/round';
  import Icon from '$lib/ui/Icon.svelte';
  import xIcon from 'lucide-static/icons/x.svg?raw';
  import ExamLine from './ExamLine.svelte';

  const { study, roundContext }: { study: StudyState; roundContext: RoundContext } = $props();
  const { overview, subjectIds } = $derived(roundContext);
  const only = $derived.by(() => {
    if (study.choice.cardIds) return 'the cards you chose';
    if (!subjectIds) return '';
    const chosen = new Set(study.choice.selected.flatMap((id) => overview.tree.byId.get(id) ?? []));
    const names = [...chosen].map(({ name }) => name);
    return names.length > 2 ? `${names.length} subjects` : names.join(' and ');
  });
</script>

{#if overview.hasExams && !study.choice.cardIds}<ExamLine {roundContext} {only} />{/if}
{#if only}
  <button type="button" aria-label="Only {only}, clear" onclick={() => study.select([])}>
    <span class="one-line">Only <bdi>{only}</bdi></span>
    <Icon svg={xIcon} size={18} />
  </button>
{/if}

<style>
  button {
    padding-inline: var(--space-3) var(--space-2);
    border: 0;
    background-color: var(--accent-soft);
    color: var(--accent);
    font-size: var(--small);
  }

  /* Beside an exam, it gives way. */
  :global(a) + button {
    max-width: 40%;
  }
</style>
