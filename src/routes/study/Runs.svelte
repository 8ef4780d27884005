<script lang="ts">
  import type { TextRun } from '$lib/study/check/result';

  const { runs, tag }: { runs: TextRun[]; tag: 'del' | 'ins' | 'mark' } = $props();
</script>

{#each runs as { text, isMarked }, index (index)}
  <svelte:element this={isMarked ? tag : 'span'} class={isMarked ? tag : undefined}>
    {text}
  </svelte:element>
{/each}

<style>
  .del {
    color: var(--wrong);
  }

  .ins,
  .mark {
    color: var(--right);
    text-decoration: underline 2px;
    text-underline-offset: 3px;
  }

  .mark {
    background: var(--right-soft);
  }
</style>
