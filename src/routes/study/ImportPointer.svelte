<script lang="ts">
  import { resolve } from '$app/paths';
  import { readLocal, writeLocal } from '$lib/app/local-state';
  import { STARTER_IDS } from '$lib/collection/starter';
  import { activeCards, totalsIn, type Overview } from '$lib/study/rounds/overview';
  import Banner from '$lib/ui/Banner.svelte';

  const { overview }: { overview: Overview } = $props();
  let isDismissed = $state(readLocal<boolean>('import-pointer-dismissed') ?? false);
  const hasFewCards = $derived(activeCards(totalsIn(overview)) <= STARTER_IDS.length);

  function dismiss(): void {
    isDismissed = true;
    writeLocal('import-pointer-dismissed', true);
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
