<!-- Draws what is not yet in view once the rest of the screen has been painted. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
  // A hidden tab gets no frames.
  let isDue = $state(document.hidden);

  onMount(() => {
    requestAnimationFrame(() => setTimeout(() => (isDue = true)));
  });
</script>

{#if isDue}{@render children()}{/if}
