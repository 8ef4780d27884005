<script lang="ts">
  import type { StudyState } from '$lib/app/study-state.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import { FLAGS } from '$lib/ui/flags';
  import Icon from '$lib/ui/Icon.svelte';
  import menuIcon from 'lucide-static/icons/ellipsis-vertical.svg?raw';
  import CardStats from './CardStats.svelte';

  interface Props {
    study: StudyState;
    shown: CurrentCard;
    subject: Subject | undefined;
    canType: boolean;
    onread: () => void;
  }

  const { study, shown, subject, canType, onread }: Props = $props();
  const flag = $derived(FLAGS[(shown.card.flag ?? 0) - 1]);

  let isMenuOpen = $state(false);
</script>

{#if flag}
  <span
    class="flag"
    style:background={flag.colour}
    role="img"
    aria-label="{flag.name} flag"
    title="{flag.name} flag"
  ></span>
{/if}
<CardStats {shown} />
<button
  type="button"
  class="icon"
  aria-label="Card menu"
  aria-haspopup="dialog"
  title="Card menu"
  onclick={() => (isMenuOpen = true)}
>
  <Icon svg={menuIcon} size={20} />
</button>
{#if isMenuOpen}
  {#await import('./CardMenu.svelte') then { default: CardMenu }}
    <CardMenu
      {study}
      card={shown.card}
      {subject}
      {canType}
      {onread}
      onclose={() => (isMenuOpen = false)}
    />
  {/await}
{/if}

<style>
  .flag {
    flex: none;
    width: 16px;
    height: 18px;
    margin-inline: var(--space-2);
    clip-path: polygon(0 0, 100% 0, 75% 33%, 100% 66%, 13% 66%, 13% 100%, 0 100%);
    forced-color-adjust: none;
  }
</style>
