<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import Icon from '$lib/ui/Icon.svelte';
  import bookOpenIcon from 'lucide-static/icons/book-open.svg?raw';
  import chartColumnIcon from 'lucide-static/icons/chart-column.svg?raw';
  import layersIcon from 'lucide-static/icons/layers.svg?raw';
  import pencilIcon from 'lucide-static/icons/pencil.svg?raw';
  import settingsIcon from 'lucide-static/icons/settings.svg?raw';

  const screens = [
    { route: '/', name: 'Study', icon: bookOpenIcon },
    { route: '/edit', name: 'Edit', icon: pencilIcon },
    { route: '/decks', name: 'Decks', icon: layersIcon },
    { route: '/stats', name: 'Stats', icon: chartColumnIcon },
    { route: '/settings', name: 'Settings', icon: settingsIcon },
  ] as const;
  const current = $derived(screens.find(({ route }) => route === page.route.id));
</script>

<svelte:head><title>{current ? `${current.name} · Offhand` : 'Offhand'}</title></svelte:head>

<nav aria-label="Screens">
  <span class="brand">Offhand</span>
  {#each screens as { route, name, icon } (route)}
    <a href={resolve(route)} aria-current={route === current?.route ? 'page' : undefined}>
      <Icon svg={icon} size={22} />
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
