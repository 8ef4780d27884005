<!-- What a note says: its fields, its options, and the files that are put into it. -->
<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { explain } from '$lib/app/failure';
  import { CLOZE } from '$lib/collection/note';
  import { isCloze, type Draft } from '$lib/features/edit/editing';
  import { hideSelection, withAttachment, type Caret } from '$lib/features/edit/insert';
  import ConflictChoice from '$lib/ui/ConflictChoice.svelte';
  import FieldBox from './FieldBox.svelte';
  import MoreOptions from './MoreOptions.svelte';
  import Versions from './Versions.svelte';

  const OWN_FIELDS = [
    { key: 'question', name: 'Question', rtl: false },
    { key: 'answer', name: 'Answer', rtl: false },
  ];

  let { editor, draft = $bindable() }: { editor: Editor; draft: Draft } = $props();
  const { note } = $derived(draft);
  const fields = $derived(editor.type?.fields ?? OWN_FIELDS);
  const boxes: Record<string, { caret(): Caret } | null> = $state({});
  let lastKey = '';
  let showsHtml = $state(false);

  const caret = (): Caret | undefined => (boxes[lastKey] ?? boxes[fields[0]?.key ?? ''])?.caret();

  async function attach(file: File): Promise<void> {
    const [at, { id }] = [caret(), note];
    try {
      const { storeAttachment } = await import('./attachment');
      const attachment = await storeAttachment(editor.store.db, file);
      if (at && draft.note.id === id) draft.note = withAttachment(draft.note, at, attachment);
      editor.problem = '';
    } catch (error) {
      editor.problem = `${file.name} was not added. ${explain(error)}`;
    }
  }

  function onpaste(event: ClipboardEvent): void {
    const { files, types = [] } = event.clipboardData ?? {};
    // Text copied from a word processor comes with a picture of itself.
    if (!files?.[0] || (types.includes('text/plain') && types.includes('text/html'))) return;
    event.preventDefault();
    void attach(files[0]);
  }

  /** Any other file goes on to be imported. */
  function attachDropped(event: DragEvent): void {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file || !/^(image|audio)\//.test(file.type)) return;
    event.preventDefault();
    void attach(file);
  }

  function hide(): void {
    const at = caret();
    const hidden = at && hideSelection(note, at);
    editor.problem = hidden ? '' : 'Select the text to hide first.';
    if (hidden) draft.note = hidden;
  }

  function saveOnChord(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void editor.save();
  }
</script>

<svelte:document ondrop={attachDropped} />

{#each fields as field, index (field.key)}
  {@const conflict = editor.conflicts.find(({ key }) => key === field.key)}
  <FieldBox
    {note}
    {field}
    {showsHtml}
    isShort={fields.length > 2}
    placeholder={note.typeId === CLOZE && index > 0 ? 'Anything to add (optional)' : ''}
    ontype={(text) => (draft.note.text[field.key] = text)}
    onfocus={() => (lastKey = field.key)}
    onkeydown={saveOnChord}
    {onpaste}
    bind:this={boxes[field.key]}
  />
  {#if conflict}
    <ConflictChoice
      db={editor.store.db}
      name={field.name}
      {conflict}
      format={note.format}
      onchoose={(version) => editor.choose(version)}
    />
  {/if}
  {#if index === 0 && isCloze(note, editor.type)}
    <div class="row">
      <button type="button" onclick={hide}>Hide selection</button>
      <span class="hint">Each part that you hide becomes a card.</span>
    </div>
  {/if}
{/each}

<MoreOptions bind:note={draft.note} bind:showsHtml onattach={attach} />
<Versions {editor} bind:draft {fields} />
