<!-- Lucide's own component sets each attribute by script, which made icons a tenth of a launch. -->
<script lang="ts">
  /** `svg` is a file of `lucide-static`, imported with `?raw`. */
  const { svg, size = 24 }: { svg: string; size?: number } = $props();
  const shapes = $derived(/<svg[^>]*>(.*)<\/svg>/s.exec(svg)?.[1]);
</script>

<svg
  viewBox="0 0 24 24"
  width={size}
  height={size}
  fill="none"
  stroke="currentColor"
  stroke-width="2"
  stroke-linecap="round"
  stroke-linejoin="round"
  aria-hidden="true"
>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- a file of the build, never a user's text -->
  {@html shapes}
</svg>
