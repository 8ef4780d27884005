<!-- For a learner who has only the starter cards. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { writeLocal } from '$lib/app/local-state';
  import type { Overview } from '$lib/study/rounds/overview';
  import Banner from '$lib/ui/Banner.svelte';
  import { linkTo } from '../subject-links';
  import { needsPointer, POINTER_DISMISSED } from './import-pointer';

  const { overview }: { overview: Overview } = $props();
  let isDismissed = $state(false);

  function dismiss(): void {
    isDismissed = true;
    writeLocal(POINTER_DISMISSED, true);
  }
</script>

{#if needsPointer(overview) && !isDismissed}
  <div class="pointer">
    <Banner ondismiss={dismiss}>
      <a class="button quiet" href={resolve(linkTo('cards'))}>Write cards</a>
      <a class="button quiet" href={resolve('/decks')}>Import a deck</a>
    </Banner>
  </div>
{/if}

<style>
  .pointer :global(.banner) {
    padding-left: var(--space-1);
  }

  /* Where there is little room, the question comes first. */
  :global([data-keyboard]) .pointer {
    display: none;
  }

  @container (width < 14rem) {
    .pointer {
      display: none;
    }
  }
</style>
