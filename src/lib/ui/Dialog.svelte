<script lang="ts">
  import xIcon from 'lucide-static/icons/x.svg?raw';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import { openDialogs } from './open-dialogs';

  interface Props {
    title: string;
    /** The dialog is open for as long as it is rendered; stop rendering it here. */
    onclose: () => void;
    /** Slides in from the side, and leaves the heading to its content. */
    drawer?: boolean;
    children: Snippet;
  }

  const { title, onclose, drawer = false, children }: Props = $props();

  function openModally(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    const close = (): void => onclose();
    openDialogs.add(close);
    return () => {
      openDialogs.delete(close);
      // The browser gives focus back only when a dialog is closed, not when it is removed.
      queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
    };
  }

  /** The dialog's own scroll bar and padding have the same target as its backdrop. */
  function closeOnBackdrop(event: MouseEvent & { currentTarget: HTMLElement }): void {
    if (event.target !== event.currentTarget) return;
    const { left, right, top, bottom } = event.currentTarget.getBoundingClientRect();
    if (event.x < left || event.x > right || event.y < top || event.y > bottom) onclose();
  }
</script>

<dialog
  class:drawer
  aria-label={title}
  {onclose}
  onmousedown={closeOnBackdrop}
  {@attach openModally}
>
  <div class="stack">
    <button type="button" class="icon close" aria-label="Close" onclick={onclose}>
      <Icon svg={xIcon} />
    </button>
    {#if !drawer}<h2>{title}</h2>{/if}
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: min(30rem, 100vw - 2 * var(--space-4));
    max-width: none;
    max-height: calc(
      100% - 2 * max(var(--space-4), env(safe-area-inset-top), env(safe-area-inset-bottom))
    );
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow);
    overscroll-behavior: contain;
  }

  dialog::backdrop {
    background: rgb(10 12 15 / 0.5);
  }

  .stack {
    position: relative;
    padding: var(--space-4);
  }

  h2 {
    padding-right: var(--target);
  }

  .close {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
    outline-offset: -4px;
  }

  /* On a phone it is a sheet under the thumb, which stays above an iPhone's keyboard. */
  @media (width < 32rem) {
    dialog:not(.drawer) {
      bottom: calc(100% - var(--viewport-top, 0px) - var(--viewport-height, 100%));
      width: 100%;
      max-height: calc(var(--viewport-height, 100%) - env(safe-area-inset-top) - var(--space-4));
      margin-bottom: 0;
      border-width: 0;
      border-bottom: env(safe-area-inset-bottom) solid var(--surface);
      border-radius: var(--radius-large) var(--radius-large) 0 0;
    }

    dialog :global(.row > button) {
      flex-grow: 1;
    }
  }

  .drawer {
    width: min(22rem + env(safe-area-inset-left), 88vw);
    height: 100%;
    max-height: none;
    margin: 0;
    /* Unlike padding, a border is not scrolled over. */
    border: solid var(--surface);
    border-width: env(safe-area-inset-top) 0 env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-radius: 0;
    animation: slide 0.15s ease-out;
  }

  .drawer .stack {
    min-height: 100%;
    padding: var(--space-2);
  }

  @keyframes slide {
    from {
      translate: -30% 0;
    }
  }
</style>
