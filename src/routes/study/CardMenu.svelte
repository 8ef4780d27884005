<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { changeCurrentCard } from '$lib/app/card-actions';
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { studyDay } from '$lib/collection/study-day';
  import type { Subject } from '$lib/collection/subjects';
  import type { CardChange } from '$lib/features/edit/card-changes';
  import { editThing } from '$lib/storage/settings';
  import type { Card } from '$lib/study/card';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { FLAGS } from '$lib/ui/flags';
  import Icon from '$lib/ui/Icon.svelte';
  import pauseIcon from 'lucide-static/icons/circle-pause.svg?raw';
  import flagIcon from 'lucide-static/icons/flag.svg?raw';
  import keyboardIcon from 'lucide-static/icons/keyboard.svg?raw';
  import moonIcon from 'lucide-static/icons/moon.svg?raw';
  import pencilIcon from 'lucide-static/icons/pencil.svg?raw';
  import volumeIcon from 'lucide-static/icons/volume-2.svg?raw';

  interface Props {
    study: StudyState;
    card: Card;
    subject: Subject | undefined;
    canType: boolean;
    onread: () => void;
    onclose: () => void;
  }

  const { study, card, subject, canType, onread, onclose }: Props = $props();

  const change = (change: CardChange, said: string): Promise<void> =>
    changeCurrentCard(study, card.id, change, said);

  const setFlag = (flag: number): Promise<void> =>
    change({ kind: 'flag', flag }, flag ? 'Card flagged' : 'Flag removed');

  const bury = (): Promise<void> =>
    change({ kind: 'bury', day: studyDay(study.store.author.nowMs()) }, 'Card buried');

  const edit = (): Promise<void> => goto(resolve(`/edit?card=${encodeURIComponent(card.id)}`));

  async function switchTyping({ stored }: Subject): Promise<void> {
    const values = { typesAnswers: !canType };
    try {
      for (const { about } of stored) await editThing(study.store, about, values);
    } catch (error) {
      notices.show({ text: explain(error), isError: true });
    }
  }

  function run(action: () => unknown): void {
    void action();
    onclose();
  }
</script>

{#snippet item(svg: string, name: string, action: () => unknown)}
  <button type="button" class="quiet item" onclick={() => run(action)}>
    <Icon {svg} size={20} />
    {name}
  </button>
{/snippet}

<Dialog title="Card menu" {onclose}>
  <div>
    {@render item(pencilIcon, 'Edit', edit)}
    {@render item(flagIcon, card.flag ? 'Flag: remove' : 'Flag', () => setFlag(card.flag ? 0 : 1))}
    <div class="colours" role="group" aria-label="Colour">
      {#each FLAGS as { name, colour }, at (name)}
        {@const isSet = card.flag === at + 1}
        <button
          type="button"
          class="icon"
          style:color={colour}
          aria-label={name}
          aria-pressed={isSet}
          title={name}
          onclick={() => run(() => setFlag(isSet ? 0 : at + 1))}
        >
          <Icon svg={flagIcon} size={20} />
        </button>
      {/each}
    </div>
    {@render item(moonIcon, 'Bury until tomorrow', bury)}
    {@render item(pauseIcon, 'Suspend', () => change({ kind: 'suspend' }, 'Card suspended'))}
    <hr />
    {@render item(volumeIcon, 'Read aloud', onread)}
    {#if subject}
      {@render item(keyboardIcon, `Turn typing ${canType ? 'off' : 'on'} for ${subject.name}`, () =>
        switchTyping(subject),
      )}
    {/if}
  </div>
</Dialog>

<style>
  .item {
    justify-content: start;
    gap: var(--space-3);
    width: 100%;
    padding-inline: var(--space-3);
    color: var(--text);
    text-align: start;
    overflow-wrap: anywhere;
  }

  .item :global(svg) {
    flex: none;
  }

  .colours {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
  }

  .colours :global(svg) {
    fill: currentColor;
  }

  [aria-pressed='true'] {
    border-color: currentColor;
  }

  hr {
    margin-block: var(--space-2);
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
