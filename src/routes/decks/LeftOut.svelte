<script lang="ts">
  import type { ImportResult } from '$lib/features/import/import-result';
  import { counted, formatNumber } from '$lib/ui/words';

  const { leftOut }: Pick<ImportResult, 'leftOut'> = $props();

  const SHOWN_AT_ONCE = 10;
</script>

{#if leftOut.count > 0}
  <details open={leftOut.count <= SHOWN_AT_ONCE}>
    <summary>{counted(leftOut.count, 'row gives', 'rows give')} no card</summary>
    <ul class="plain-list hint">
      {#each leftOut.first as { where, why }, index (index)}
        <li>{where}: {why}</li>
      {/each}
      {#if leftOut.count > leftOut.first.length}
        <li>And {formatNumber(leftOut.count - leftOut.first.length)} more.</li>
      {/if}
    </ul>
  </details>
{/if}

<style>
  li {
    margin-bottom: var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
