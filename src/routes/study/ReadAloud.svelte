<script lang="ts">
  import type { CardFaces } from '$lib/content/card';
  import type { Languages } from '$lib/study/languages';
  import Icon from '$lib/ui/Icon.svelte';
  import volumeIcon from 'lucide-static/icons/volume-2.svg?raw';

  interface Props {
    faces: CardFaces | undefined;
    languages: Languages;
    side: keyof Languages;
    turn: number;
  }

  const { faces, languages, side, turn }: Props = $props();

  let stop: (() => void) | undefined;
  $effect(() => {
    void turn;
    return () => {
      stop?.();
      stop = undefined;
    };
  });

  export async function read(): Promise<void> {
    const { readAloud, stopSpeaking } = await import('./read-aloud');
    stop = stopSpeaking;
    if (faces) await readAloud(faces, languages, side);
  }

  /** Plays the card's sounds again, or reads a card that has none. */
  export async function replay(): Promise<void> {
    if (!(await import('./read-aloud')).replay()) await read();
  }
</script>

{#if languages.front ?? languages.back}
  <button type="button" class="icon" aria-label="Read aloud" title="Read aloud" onclick={read}>
    <Icon svg={volumeIcon} size={20} />
  </button>
{/if}
