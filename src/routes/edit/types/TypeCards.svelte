<script lang="ts">
  import type { NoteType } from '$lib/collection/note-type';
  import type { OtherVersion } from '$lib/features/edit/note-types';
  import type { Fault } from '$lib/features/edit/type-faults';
  import { unusedName } from '$lib/features/edit/type-parts';
  import SourceBox from './SourceBox.svelte';

  interface Props {
    type: NoteType;
    /** The template being edited. */
    shownKey: string;
    faults: Fault[];
    others: OtherVersion[];
    newKey: () => string;
  }

  const SIDES = [
    ['front', 'Front template'],
    ['back', 'Back template'],
  ] as const;

  let { type = $bindable(), shownKey = $bindable(), faults, others, newKey }: Props = $props();
  const index = $derived(
    Math.max(
      0,
      type.templates.findIndex(({ key }) => key === shownKey),
    ),
  );
  const template = $derived(type.templates[index]);
  const tags = $derived(
    type.fields.flatMap(({ name }) => [
      `{{${name}}}`,
      ...(type.kind === 'cloze' ? [`{{cloze:${name}}}`] : []),
    ]),
  );
  const isAt = (side: string) => (one: Fault | OtherVersion) =>
    one.templateKey === template?.key && one.side === side;

  /** A new card starts as the first one reversed, which is what most second cards are. */
  function add(): void {
    const [first = '', second = first] = type.fields.map(({ name }) => `{{${name}}}`);
    shownKey = newKey();
    const back = `{{FrontSide}}<hr id=answer>${first}`;
    type.templates.push({
      key: shownKey,
      name: unusedName('Card', type.templates),
      front: second,
      back,
    });
  }

  function remove(): void {
    type.templates.splice(index, 1);
    shownKey = type.templates[0]?.key ?? '';
  }
</script>

<section class="stack" aria-label="Cards">
  <h2>Cards</h2>
  {#if template}
    {#if type.kind === 'standard'}
      <div class="row">
        {#each type.templates as { key, name } (key)}
          <button
            type="button"
            aria-pressed={key === template.key}
            onclick={() => (shownKey = key)}
          >
            {name || 'No name'}
          </button>
        {/each}
        <button type="button" class="quiet" onclick={add}>Add a card</button>
      </div>
      <label class="field">Card name <input autocomplete="off" bind:value={template.name} /></label>
    {/if}
    {#each SIDES as [side, label] (side)}
      <SourceBox
        {label}
        bind:text={template[side]}
        fault={faults.find(isAt(side))}
        others={others.filter(isAt(side)).map(({ text }) => text)}
        tags={side === 'back' ? ['{{FrontSide}}', ...tags] : tags}
      />
    {/each}
    {#if type.templates.length > 1}
      <div><button type="button" class="danger" onclick={remove}>Remove this card</button></div>
    {/if}
  {/if}
</section>

<style>
  button {
    overflow-wrap: anywhere;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background-color: var(--accent-soft);
  }
</style>
