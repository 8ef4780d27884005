<script lang="ts">
  import funnelIcon from 'lucide-static/icons/funnel.svg?raw';
  import listTreeIcon from 'lucide-static/icons/list-tree.svg?raw';
  import type { Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { StudyState } from '../../app/study-state.svelte';
  import Icon from '../Icon.svelte';

  interface Props {
    study: StudyState;
    /** What shares the bar at the top with the Subjects button. */
    tools: Snippet;
    children: Snippet;
  }

  const { study, tools, children }: Props = $props();
  const isWide = new MediaQuery('min-width: 56rem');
  let isOpen = $state(false);

  // Turning a tablet back must not bring the drawer out again.
  $effect(() => {
    if (isWide.current) isOpen = false;
  });

  /** So that the drawer gives the focus back to the card, where Space shows the answer. */
  const keepFocus = (event: MouseEvent): void => event.preventDefault();

  function pick(cardId: string): void {
    isOpen = false;
    study.showCard(cardId);
  }
</script>

{#snippet selector()}
  {#await import('./SubjectSelector.svelte') then { default: SubjectSelector }}
    {#if study.roundContext}
      <SubjectSelector {study} roundContext={study.roundContext} onpick={pick} />
    {/if}
  {/await}
{/snippet}

<div class="screen">
  {#if isWide.current}
    <div class="sidebar">{@render selector()}</div>
  {:else if isOpen}
    {#await import('../Dialog.svelte') then { default: Dialog }}
      <Dialog title="Subjects" drawer onclose={() => (isOpen = false)}>{@render selector()}</Dialog>
    {/await}
  {/if}
  <div class="column">
    <div class="tools">
      {#if !isWide.current}
        <button
          type="button"
          class="subjects"
          class:narrowed={study.roundContext?.subjectIds}
          aria-label="Subjects"
          aria-haspopup="dialog"
          onmousedown={keepFocus}
          onclick={() => (isOpen = true)}
        >
          <Icon svg={study.roundContext?.subjectIds ? funnelIcon : listTreeIcon} size={18} />
          <span>Subjects</span>
        </button>
      {/if}
      {@render tools()}
    </div>
    {@render children()}
  </div>
</div>

<style>
  .screen {
    display: flex;
    height: 100%;
  }

  .sidebar {
    flex: none;
    width: var(--sidebar);
    padding: var(--space-3);
    border-right: 1px solid var(--line);
    overflow-y: auto;
  }

  .column {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    container-type: inline-size;
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    max-width: var(--column);
    margin-inline: auto;
    padding: var(--space-3) var(--space-4) var(--space-2);
  }

  .subjects {
    gap: var(--space-1);
    padding-inline: var(--space-2);
    font-size: var(--small);
  }

  @media (max-width: 22rem) {
    .tools {
      gap: var(--space-1);
      padding-inline: var(--space-2);
    }
  }

  /* Very large text on a phone. */
  @container (width < 14rem) {
    .subjects span {
      display: none;
    }
  }

  .narrowed {
    border-color: var(--accent);
    background-color: var(--accent-soft);
    color: var(--accent);
  }
</style>
