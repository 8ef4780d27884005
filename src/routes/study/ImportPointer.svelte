<script lang="ts">
  import { resolve } from '$app/paths';
  import { STARTER_IDS } from '$lib/collection/starter';
  import type { Overview } from '$lib/study/shelf';
  import { activeCards, totalsIn } from '$lib/study/workload';
  import Banner from '$lib/ui/Banner.svelte';
  import { recall, remember } from '$lib/ui/remembered';

  const { overview }: { overview: Overview } = $props();
  let isDismissed = $state(recall<boolean>('import-pointer-dismissed') ?? false);
  const hasFewCards = $derived(activeCards(totalsIn(overview)) <= STARTER_IDS.length);

  function dismiss(): void {
    isDismissed = true;
    remember('import-pointer-dismissed', true);
  }
</script>

{#if hasFewCards && !isDismissed}
  <div class="pointer">
    <Banner ondismiss={dismiss}>
      <span>Have cards in Anki or a spreadsheet?</span>
      <a class="button quiet" href={resolve('/decks')}>Import a deck</a>
    </Banner>
  </div>
{/if}

<style>
  /* Where there is little room, the question comes first. */
  @media (height < 30rem) {
    .pointer {
      order: 1;
    }
  }

  @container (width < 14rem) {
    .pointer {
      order: 1;
    }
  }

  :global([data-keyboard]) .pointer {
    display: none;
  }
</style>
