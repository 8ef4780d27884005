<script lang="ts">
  import type { Rating } from '$lib/collection/fact';
  import Icon from '$lib/ui/Icon.svelte';
  import checkIcon from 'lucide-static/icons/check.svg?raw';
  import xIcon from 'lucide-static/icons/x.svg?raw';

  interface Props {
    fourButtons: boolean;
    /** Absent in a test, which does not say when a card comes back. */
    waitAfter?: (rating: Rating) => string;
    suggested: Rating | undefined;
    ongrade: (rating: Rating) => void;
  }

  const NAMES = { 1: 'Wrong', 2: 'Hard', 3: 'Right', 4: 'Easy' };

  const { fourButtons, waitAfter, suggested, ongrade }: Props = $props();
  const ratings: Rating[] = $derived(fourButtons ? [1, 2, 3, 4] : [1, 3]);
</script>

{#each ratings as rating (rating)}
  {@const when = waitAfter && `${fourButtons ? '' : 'next in '}${waitAfter(rating)}`}
  <button
    type="button"
    class={NAMES[rating].toLowerCase()}
    class:four={fourButtons}
    data-suggested={rating === suggested || undefined}
    aria-label="{NAMES[rating]}{when ? `, ${when}` : ''}{rating === suggested ? ', suggested' : ''}"
    onclick={() => ongrade(rating)}
  >
    <span class="name">
      {#if rating === 1}<Icon svg={xIcon} size={18} />{/if}
      {#if rating === 3}<Icon svg={checkIcon} size={18} />{/if}
      {NAMES[rating]}
    </span>
    {#if when}<span class="when">{when}</span>{/if}
  </button>
{/each}

<style>
  button {
    flex-direction: column;
    gap: 2px;
  }

  .wrong {
    --tone: var(--wrong);
    --soft: var(--wrong-soft);
  }

  .right {
    --tone: var(--right);
    --soft: var(--right-soft);
  }

  .wrong,
  .right {
    border-color: var(--tone);
    background-color: var(--soft);
    color: var(--tone);
  }

  [data-suggested] {
    background-color: var(--tone);
    color: var(--page);
  }

  .name {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .when {
    font-size: 0.75rem;
    font-weight: normal;
  }

  @media (width < 24rem) {
    .four {
      font-size: var(--small);
    }

    .four :global(svg) {
      display: none;
    }
  }
</style>
