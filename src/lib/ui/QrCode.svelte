<script lang="ts">
  import { encode } from 'uqr';

  const { text, label }: { text: string; label: string } = $props();
  const { data, size } = $derived(encode(text, { border: 4 }));
  const squares = $derived(
    data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
  );
</script>

<svg viewBox="0 0 {size} {size}" role="img" aria-label={label} shape-rendering="crispEdges">
  <path d={squares} />
</svg>

<style>
  /* Dark on light in both themes, since some cameras read nothing else. */
  svg {
    width: 200px;
    max-width: 100%;
    margin-inline: auto;
    border-radius: var(--radius);
    background: white;
    fill: black;
  }
</style>
