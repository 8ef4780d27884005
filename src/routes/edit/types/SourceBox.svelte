<!-- A template's side or the CSS, with what is wrong in it. -->
<script lang="ts">
  import type { Fault } from '$lib/features/edit/type-faults';
  import Alert from '$lib/ui/Alert.svelte';
  import { tick } from 'svelte';

  interface Props {
    label: string;
    text: string;
    fault: Fault | undefined;
    /** What another device wrote here at the same time. */
    others: string[];
    /** Tags to offer. */
    tags?: string[];
  }

  let { label, text = $bindable(), fault, others, tags = [] }: Props = $props();
  const id = $props.id();
  let box: HTMLTextAreaElement;

  function goTo(at: number): void {
    box.focus();
    box.setSelectionRange(at, at);
  }

  async function insert(select: HTMLSelectElement): Promise<void> {
    const [{ selectionStart: start, selectionEnd: end }, tag] = [box, select.value];
    text = text.slice(0, start) + tag + text.slice(end);
    select.value = '';
    await tick();
    goTo(start + tag.length);
  }
</script>

<div class="field">
  <div class="row">
    <label for={id}>{label}</label>
    {#if tags.length > 0}
      <select
        aria-label="Put in a field: {label}"
        onchange={({ currentTarget }) => insert(currentTarget)}
      >
        <option value="">Put in a field</option>
        {#each tags as tag, index (index)}<option>{tag}</option>{/each}
      </select>
    {/if}
  </div>
  <textarea
    {id}
    rows="4"
    spellcheck="false"
    autocapitalize="off"
    aria-invalid={!!fault}
    bind:value={text}
    bind:this={box}></textarea>
  {#if fault}
    <Alert>
      {fault.message} <button type="button" onclick={() => goTo(fault.at)}>Go there</button>
    </Alert>
  {/if}
  {#each others.filter((other) => other !== text) as other, index (index)}
    <details>
      <summary>Another version was written elsewhere at the same time</summary>
      <pre class="as-typed">{other}</pre>
      <button type="button" onclick={() => (text = other)}>Use this version</button>
    </details>
  {/each}
</div>

<style>
  label {
    flex: 1 1 auto;
    font-weight: 600;
  }

  select {
    width: 10rem;
    max-width: 100%;
    font-size: var(--small);
  }

  textarea {
    field-sizing: content;
    min-height: 5rem;
    max-height: 18rem;
    font-family: ui-monospace, monospace;
  }
</style>
