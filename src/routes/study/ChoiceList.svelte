<script lang="ts">
  import type { Choices } from '$lib/content/card';
  import type { Card } from '$lib/study/card';
  import { pickedChoices, shownChoices, type ShownChoice } from '$lib/study/check/choices';
  import Icon from '$lib/ui/Icon.svelte';
  import checkIcon from 'lucide-static/icons/check.svg?raw';
  import xIcon from 'lucide-static/icons/x.svg?raw';
  import { ignoreSecondTap } from './double-tap';
  import { isPlainKey } from './keys';

  interface Props {
    choices: Choices;
    card: Card;
    typed: string;
    isRevealed: boolean;
    /** `isAll` says that nothing more can be picked. */
    onpick: (typed: string, isAll: boolean) => void;
  }

  const { choices, card, typed, isRevealed, onpick }: Props = $props();
  const shown = $derived(shownChoices(choices, card));
  const picked = $derived(pickedChoices(shown, typed) ?? []);
  const hasSeveral = $derived(shown.filter(({ isRight }) => isRight).length > 1);

  function pick(choice: ShownChoice): void {
    if (isRevealed) return;
    if (!hasSeveral) return onpick(choice.label, true);
    const now = shown.filter((one) => picked.includes(one) !== (one === choice));
    onpick(now.map(({ label }) => label).join(', '), false);
  }

  // Before the window's listener, for which a digit grades the card that this has just revealed.
  function onkeydown(event: KeyboardEvent): void {
    if (isRevealed || event.repeat || !isPlainKey(event)) return;
    const choice = shown.find(({ label }) => label === event.key.toUpperCase());
    if (!choice) return;
    event.preventDefault();
    event.stopPropagation();
    pick(choice);
  }
</script>

<svelte:document {onkeydown} />

<div class="stack" role="group" aria-label="Choices" {@attach !hasSeveral && ignoreSecondTap}>
  {#if hasSeveral}<p class="hint">Pick all that are right.</p>{/if}
  {#each shown as choice (choice.label)}
    {@const isPicked = picked.includes(choice)}
    <button
      type="button"
      class:right={isRevealed && choice.isRight}
      class:wrong={isRevealed && isPicked && !choice.isRight}
      aria-pressed={isPicked}
      aria-disabled={isRevealed}
      onclick={() => pick(choice)}
    >
      <span class="label">{choice.label}</span>
      <span class="as-typed" dir="auto">{choice.text}</span>
      {#if isRevealed && (choice.isRight || isPicked)}
        <Icon svg={choice.isRight ? checkIcon : xIcon} size={20} />
        <span class="visually-hidden">{choice.isRight ? 'is right' : 'is wrong'}</span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .stack {
    gap: var(--space-2);
    margin-top: var(--space-4);
    font-size: 1rem;
  }

  .stack button {
    position: relative;
    gap: var(--space-3);
    padding-inline: var(--space-3);
    font-weight: normal;
    text-align: start;
    opacity: 1;
  }

  .label {
    color: var(--muted);
    font-weight: 600;
  }

  .as-typed {
    flex: 1;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background-color: var(--accent-soft);
    box-shadow: inset 0 0 0 1px;
    color: var(--accent);
  }

  .right {
    border-color: var(--right);
    background-color: var(--right-soft);
    color: var(--right);
  }

  .wrong {
    border-color: var(--wrong);
    background-color: var(--wrong-soft);
    color: var(--wrong);
  }
</style>
