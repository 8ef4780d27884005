<!-- Each column of a table with its role, which can be changed, over a sample of its cells. -->
<script lang="ts">
  import { roleOf, withRole, type Use } from '$lib/formats/column-roles';
  import type { ReadChoices, TableColumn } from '$lib/formats/reading';
  import Icon from '$lib/ui/Icon.svelte';
  import swapIcon from 'lucide-static/icons/arrow-left-right.svg?raw';

  interface Props {
    columns: TableColumn[];
    used: ReadChoices;
    onchoose: (change: ReadChoices) => void;
  }

  const { columns, used, onchoose }: Props = $props();

  const USES: Record<Use, string> = {
    question: 'Question',
    answer: 'Answer',
    extra: 'Below answer',
    subject: 'Subject',
    tags: 'Tags',
    id: 'Id',
    skipped: 'Not imported',
  };

  const filled = $derived([...columns.entries()].filter(([, { sample }]) => sample.length > 0));
  const isTest = $derived(columns.some(({ isChoice }) => isChoice));
</script>

{#if filled.length > 2}
  <ul class="plain-list" aria-label="Columns">
    {#each filled as [column, { name, sample, isChoice }] (column)}
      {@const use = roleOf(used, column)}
      {@const isSide = use === 'question' || use === 'answer'}
      <li class:side={isSide}>
        {#if isChoice}
          <span class="one-line">{name}</span>
          <strong>Choice</strong>
        {:else}
          <label class="field">
            <span class="one-line"><span class="visually-hidden">Role of</span> {name}</span>
            <select
              value={use}
              onchange={({ currentTarget }) =>
                onchoose(withRole(used, column, currentTarget.value as Use))}
            >
              <!-- A card needs both sides, so a side goes only when another column takes it. -->
              {#each Object.entries(USES).slice(0, isSide ? 2 : undefined) as [value, text] (value)}
                <option {value}>{text}</option>
              {/each}
            </select>
          </label>
        {/if}
        {#each sample as cell, at (at)}<span class="hint one-line" dir="auto">{cell}</span>{/each}
      </li>
    {/each}
  </ul>
{/if}
{#if !isTest}
  <div>
    <button
      type="button"
      onclick={() => onchoose(withRole(used, used.columns?.answer ?? 1, 'question'))}
    >
      <Icon svg={swapIcon} size={16} /> Swap sides
    </button>
  </div>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.25rem, 1fr));
    gap: var(--space-3) var(--space-2);
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }

  label {
    grid-template-columns: minmax(0, 1fr);
    margin-bottom: var(--space-1);
  }

  select {
    padding-inline: var(--space-2) 0;
    font-size: var(--small);
  }

  .side select {
    border-color: var(--accent);
    background-color: var(--accent-soft);
    font-weight: 600;
  }
</style>
