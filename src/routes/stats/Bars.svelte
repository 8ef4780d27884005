<script lang="ts">
  import { formatNumber } from '$lib/ui/words';
  import { roundTop, type Part } from './chart';
  import Plot from './Plot.svelte';

  interface Props {
    label: string;
    bars: { name: string; parts: Part[] }[];
    from: string;
    to: string;
  }

  const { label, bars, from, to }: Props = $props();
  const heights = $derived(
    bars.map(({ parts }) => parts.reduce((sum, { count }) => sum + count, 0)),
  );
  const top = $derived(roundTop(Math.max(...heights)));
</script>

<Plot {label} {from} {to} levels={[top, top / 2, 0].map(formatNumber)}>
  {#each bars as { name, parts } (name)}
    <div
      title="{name}: {parts.map((part) => `${part.count} ${part.name.toLowerCase()}`).join(', ')}"
    >
      {#each parts.filter(({ count }) => count > 0) as { tone, count } (tone)}
        <span data-tone={tone} style:height="{(count / top) * 100}%"></span>
      {/each}
    </div>
  {/each}
</Plot>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
  }

  span {
    min-height: 1px;
  }

  span:last-child {
    border-radius: 2px 2px 0 0;
  }
</style>
