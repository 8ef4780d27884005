<script lang="ts">
  import { afterNavigate, beforeNavigate } from '$app/navigation';
  import { takeOver } from '$lib/app/launch';
  import { notices } from '$lib/app/notices.svelte';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { install } from '$lib/pwa/install.svelte';
  import { followViewport } from '$lib/pwa/viewport';
  import { rememberInviteIn } from '$lib/sync/invite';
  import '$lib/ui/base.css';
  import type { Component, Snippet } from 'svelte';
  import { closeDialogsOnBack } from './back-button.svelte';
  import NavBar from './NavBar.svelte';
  import { scrollMemory } from './scroll-memory';

  const { children }: { children: Snippet } = $props();

  document.querySelector('.opening')?.remove();
  const { launchPicture } = window;
  if (launchPicture) void takeOver(launchPicture, study);
  install.listen();
  followViewport();
  closeDialogsOnBack();
  beforeNavigate(() => notices.clear());

  // The screens share one scrolling box, and Kit resets only the window's position.
  let screen: HTMLElement;
  export const snapshot = scrollMemory(() => screen);
  afterNavigate(({ from, to }) => {
    if (from && from.route.id !== to?.route.id) screen.scrollTop = 0;
  });

  // At once, since the link's invite code leaves the address at the first change of screen.
  const keepInvite = (): void => void rememberInviteIn(store.db, location.href).catch(() => {});
  keepInvite();

  // Nothing that runs in the background may hold up the first question.
  let Background: Component | undefined = $state.raw();
  $effect(() => {
    if (!study.hasLaunched) return;
    const load = async (): Promise<void> => {
      Background = (await import('./Background.svelte')).default;
    };
    // A tab that opens in the background gets no frames.
    if (document.hidden) void load();
    else requestAnimationFrame(() => setTimeout(load, 100));
  });
</script>

<svelte:window onhashchange={keepInvite} />
<svelte:document onvisibilitychange={() => document.hidden || study.refresh()} />

<div class="app">
  <NavBar />
  <main>
    <div class="screen" bind:this={screen}>{@render children()}</div>
    {#if Background}
      <Background />
      {#await import('./SaveLaunchCopy.svelte') then { default: SaveLaunchCopy }}<SaveLaunchCopy
        />{/await}
    {/if}
  </main>
</div>

<style>
  :global(.opening) {
    padding-top: 40vh;
    color: var(--muted);
    text-align: center;
    animation: unseen 1.5s;
  }

  :global(.launch-copy ~ div) {
    visibility: hidden;
  }

  @keyframes unseen {
    from,
    to {
      visibility: hidden;
    }
  }

  .app {
    position: fixed;
    top: var(--viewport-top, 0);
    display: flex;
    flex-direction: column-reverse;
    width: 100%;
    height: var(--viewport-height, 100%);
    padding: env(safe-area-inset-top) env(safe-area-inset-right) 0 env(safe-area-inset-left);
  }

  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .screen {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }

  @media (min-width: 56rem) {
    .app {
      flex-direction: column;
      padding-bottom: env(safe-area-inset-bottom);
    }
  }
</style>
