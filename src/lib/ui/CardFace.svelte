<script lang="ts" module>
  import type { Component } from 'svelte';
  import { loadWithRichCards } from '../app/rich-cards';
  import type { Face } from '../content/card';

  interface Options {
    allowWebPictures?: boolean;
    onallowwebpictures?: () => void;
    autoplay?: boolean;
    continues?: boolean;
  }
  type RichProps = Options & { face: Extract<Face, { kind: 'html' }>; allowWebPictures: boolean };

  let RichFace: Component<RichProps> | undefined = $state.raw();

  async function loadRichFace(): Promise<void> {
    RichFace ??= (await import('./rich/RichFace.svelte')).default;
  }
  loadWithRichCards(loadRichFace);
</script>

<script lang="ts">
  const { face, allowWebPictures = false, ...options }: Options & { face: Face } = $props();

  $effect(() => {
    if (face.kind === 'html') void loadRichFace();
  });
</script>

{#if face.kind === 'text'}
  <p class="as-typed" dir="auto">{face.text}</p>
{:else if RichFace}
  <RichFace {face} {allowWebPictures} {...options} />
{/if}
