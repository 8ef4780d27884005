<!-- The frame of a chart over time: three levels at the side, and the two ends underneath. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** From the top down. */
    levels: string[];
    from: string;
    to: string;
    children: Snippet;
  }

  const { label, levels, from, to, children }: Props = $props();
</script>

<div class="plot" role="img" aria-label={label}>
  <div class="levels">
    {#each levels as level (level)}<span>{level}</span>{/each}
  </div>
  <div class="area">{@render children()}</div>
  <div class="ends"><span>{from}</span><span>{to}</span></div>
</div>

<style>
  .plot {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-1) var(--space-2);
    padding-top: var(--space-2);
    color: var(--muted);
    font-size: 0.75rem;
  }

  .levels {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    margin-block: -0.5em;
    line-height: 1;
    text-align: right;
  }

  .area {
    position: relative;
    display: flex;
    gap: 2px;
    height: 128px;
    border-top: 1px solid var(--line);
    border-bottom: 1px solid var(--edge);
    background: linear-gradient(var(--line), var(--line)) center / 100% 1px no-repeat;
  }

  .ends {
    display: flex;
    grid-column: 2;
    justify-content: space-between;
  }
</style>
