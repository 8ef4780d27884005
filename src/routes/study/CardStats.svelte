<script lang="ts">
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import Icon from '$lib/ui/Icon.svelte';
  import { openDialogs } from '$lib/ui/open-dialogs';
  import infoIcon from 'lucide-static/icons/info.svg?raw';
  import { tick } from 'svelte';

  const { shown }: { shown: CurrentCard } = $props();

  let openedBy: 'hover' | 'press' | undefined = $state();
  let area: HTMLElement;
  let button: HTMLButtonElement;
  let dialog: HTMLElement | undefined = $state();

  async function press(): Promise<void> {
    openedBy = openedBy === 'press' ? undefined : 'press';
    await tick();
    dialog?.focus();
  }

  function hover(event: PointerEvent): void {
    if (event.pointerType === 'touch' || openedBy === 'press') return;
    openedBy = event.type === 'pointerenter' ? 'hover' : undefined;
  }

  function close(): void {
    if (openedBy === 'press') button.focus();
    openedBy = undefined;
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key === 'Escape') close();
  }

  $effect(() => {
    if (openedBy !== 'press') return;
    openDialogs.add(close);
    return () => openDialogs.delete(close);
  });

  function closeIfOutside({ target }: Event): void {
    if (openedBy === 'press' && !area.contains(target as Node)) openedBy = undefined;
  }
</script>

<svelte:document
  onkeydown={closeOnEscape}
  onpointerdown={closeIfOutside}
  onfocusin={closeIfOutside}
/>

<div
  class="area"
  role="presentation"
  bind:this={area}
  onpointerenter={hover}
  onpointerleave={hover}
>
  <button
    type="button"
    class="icon"
    aria-label="Card stats"
    aria-haspopup="dialog"
    aria-expanded={openedBy !== undefined}
    bind:this={button}
    onclick={press}
  >
    <Icon svg={infoIcon} size={20} />
  </button>
  {#if openedBy}
    <div class="panel" role="dialog" aria-label="Card stats" tabindex="-1" bind:this={dialog}>
      {#await import('./CardHistory.svelte') then { default: CardHistory }}
        <CardHistory {shown} />
      {/await}
    </div>
  {/if}
</div>

<style>
  .area {
    position: relative;
  }

  .panel {
    position: absolute;
    top: 100%;
    right: 0;
    z-index: 2;
    width: max-content;
    max-width: min(20rem, 100vw - 64px);
    box-shadow: var(--shadow);
  }
</style>
