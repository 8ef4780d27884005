<script lang="ts">
  import { FLAGS } from '$lib/ui/flags';

  const { number }: { number: number } = $props();
  const flag = $derived(FLAGS[number - 1]);
</script>

{#if flag}
  <span
    class="flag"
    style:background={flag.colour}
    role="img"
    aria-label="{flag.name} flag"
    title="{flag.name} flag"
  ></span>
{/if}

<style>
  .flag {
    flex: none;
    width: 16px;
    height: 18px;
    margin-inline: var(--space-2);
    clip-path: polygon(0 0, 100% 0, 75% 33%, 100% 66%, 13% 66%, 13% 100%, 0 100%);
    forced-color-adjust: none;
  }
</style>
