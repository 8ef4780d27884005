<script lang="ts">
  import type { NoteField, NoteType } from '$lib/collection/note-type';
  import { fieldNameFault } from '$lib/features/edit/type-faults';
  import { unusedName, withFieldRenamed, withoutField } from '$lib/features/edit/type-parts';
  import Alert from '$lib/ui/Alert.svelte';
  import upIcon from 'lucide-static/icons/arrow-up.svg?raw';
  import rtlIcon from 'lucide-static/icons/pilcrow-left.svg?raw';
  import xIcon from 'lucide-static/icons/x.svg?raw';
  import { tick } from 'svelte';
  import ToolButton from '../ToolButton.svelte';

  let { type = $bindable(), newKey }: { type: NoteType; newKey: () => string } = $props();
  let problem = $state('');
  let list: HTMLElement;

  function rename(field: NoteField, input: HTMLInputElement): void {
    const name = input.value.trim();
    problem = fieldNameFault(
      name,
      type.fields.filter((other) => other !== field).map((other) => other.name),
    );
    if (problem) input.value = field.name;
    else type = withFieldRenamed(type, field, name);
  }

  async function add(): Promise<void> {
    type.fields.push({ key: newKey(), name: unusedName('Field', type.fields), rtl: false });
    await tick();
    const input = [...list.querySelectorAll('input')].at(-1);
    input?.focus();
    input?.select();
  }

  const moveUp = (index: number): unknown =>
    type.fields.splice(index - 1, 0, ...type.fields.splice(index, 1));
</script>

<section class="stack" aria-label="Fields">
  <h2>Fields</h2>
  <ul class="plain-list" bind:this={list}>
    {#each type.fields as field, index (field.key)}
      <li>
        <input
          aria-label="Name of field {index + 1}"
          autocomplete="off"
          value={field.name}
          onchange={({ currentTarget }) => rename(field, currentTarget)}
        />
        <ToolButton
          name="Write {field.name} right to left"
          svg={rtlIcon}
          isOn={field.rtl}
          onclick={() => (field.rtl = !field.rtl)}
        />
        <ToolButton
          name="Move {field.name} up"
          svg={upIcon}
          isOff={index === 0}
          onclick={() => moveUp(index)}
        />
        <ToolButton
          name="Remove {field.name}"
          svg={xIcon}
          isOff={type.fields.length === 1}
          onclick={() => (type = withoutField(type, field))}
        />
      </li>
    {/each}
  </ul>
  {#if problem}<Alert>{problem}</Alert>{/if}
  <div><button type="button" onclick={add}>Add a field</button></div>
</section>

<style>
  li {
    display: flex;
  }

  li + li {
    margin-top: var(--space-1);
  }
</style>
