<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import Layers from '@lucide/svelte/icons/layers';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Settings from '@lucide/svelte/icons/settings';

  const screens = [
    { route: '/', name: 'Study', Icon: BookOpen },
    { route: '/edit', name: 'Edit', Icon: Pencil },
    { route: '/decks', name: 'Decks', Icon: Layers },
    { route: '/stats', name: 'Stats', Icon: ChartColumn },
    { route: '/settings', name: 'Settings', Icon: Settings },
  ] as const;
  const current = $derived(screens.find(({ route }) => route === page.route.id));
</script>

<svelte:head><title>{current ? `${current.name} · Offhand` : 'Offhand'}</title></svelte:head>

<nav aria-label="Screens">
  <span class="brand">Offhand</span>
  {#each screens as { route, name, Icon } (route)}
    <a href={resolve(route)} aria-current={route === current?.route ? 'page' : undefined}>
      <Icon size={22} aria-hidden="true" />
      {name}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    /* Its colour runs to the screen's edges, and its links keep clear of them. */
    margin-inline: calc(-1 * env(safe-area-inset-left)) calc(-1 * env(safe-area-inset-right));
    padding: 0 env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  :global([data-keyboard]) nav,
  .brand {
    display: none;
  }

  a {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 2px;
    min-width: var(--target);
    min-height: 56px;
    color: var(--muted);
    font-size: min(0.75rem, 5vw);
    font-weight: 500;
    text-decoration: none;
    outline-offset: -2px;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  [aria-current] {
    box-shadow: inset 0 2px var(--accent);
    color: var(--accent);
  }

  /* A phone on its side has no height to spare. */
  @media (height < 30rem) and (width > 34rem) {
    a {
      flex-direction: row;
      gap: var(--space-2);
      min-height: var(--target);
    }
  }

  @media (min-width: 56rem) {
    nav {
      flex-wrap: wrap;
      align-items: center;
      margin-top: calc(-1 * env(safe-area-inset-top));
      padding-block: env(safe-area-inset-top) 0;
      border-top: 0;
      border-bottom: 1px solid var(--line);
    }

    .brand {
      display: block;
      flex: 1 1 0;
      max-width: var(--sidebar);
      padding-left: 20px;
      font-size: 1.125rem;
      font-weight: 700;
    }

    a {
      flex: none;
      flex-direction: row;
      gap: var(--space-2);
      padding-inline: var(--space-4);
      font-size: 1rem;
    }

    [aria-current] {
      box-shadow: inset 0 -2px var(--accent);
    }
  }
</style>
