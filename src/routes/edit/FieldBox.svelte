<!--
  One field of a note. It is a text box for as long as that can show it, and loads the rich editor
  once it has formatting. It is rewritten only by typing in it.
-->
<script lang="ts" module>
  let Rich: typeof import('./rich/RichField.svelte') | undefined = $state.raw();

  async function loadRich(): Promise<void> {
    Rich ??= await import('./rich/RichField.svelte');
  }
</script>

<script lang="ts">
  import type { Note } from '$lib/collection/note';
  import type { NoteField } from '$lib/collection/note-type';
  import { inHtml } from '$lib/content/built-in';
  import { escapeHtml } from '$lib/content/escape';
  import { asHtml, asText, placeInHtml } from '$lib/content/simple-html';
  import { hasMarks, withFormat, type Format } from '$lib/features/edit/insert';
  import type { Database } from '$lib/storage/database';
  import { tick, type ComponentProps } from 'svelte';
  import type RichField from './rich/RichField.svelte';

  interface Props extends Pick<ComponentProps<typeof RichField>, 'onstyles' | 'onformula'> {
    db: Database;
    note: Note;
    field: NoteField;
    /** The learner asked to see the HTML. */
    showsHtml: boolean;
    isShort: boolean;
    placeholder: string;
    onfocus: () => void;
  }

  /** `stored`: the box holds the field as it is stored. `text`: it holds the text of simple HTML. */
  type Mode = 'stored' | 'text' | 'rich';

  let {
    note = $bindable(),
    db,
    field,
    showsHtml,
    isShort,
    placeholder,
    onfocus,
    ...events
  }: Props = $props();
  const id = $props.id();
  const stored = $derived(note.text[field.key] ?? '');
  const dir = $derived(field.rtl ? 'rtl' : 'auto');
  /** Typing a tag, or deleting the last, must not change what the next keystroke means. */
  let typed: { noteId: string; stored: string; mode: Mode } | undefined = $state.raw();
  let hasFailedToLoad = $state(false);
  let box: HTMLTextAreaElement | undefined = $state();
  let richField: RichField | undefined = $state();

  const mode = $derived.by((): Mode => {
    if (note.format !== 'html' || showsHtml) return 'stored';
    if (typed?.noteId === note.id && typed.stored === stored) return typed.mode;
    if (asText(stored) !== undefined && !hasMarks(stored)) return 'text';
    return hasFailedToLoad || (Rich && !Rich.isEditable(stored)) ? 'stored' : 'rich';
  });

  $effect(() => {
    if (mode === 'rich') loadRich().catch(() => (hasFailedToLoad = true));
  });

  function write(value: string): void {
    const isChosen = note.format === 'html' && !showsHtml;
    typed = isChosen ? { noteId: note.id, stored: value, mode } : undefined;
    note.text[field.key] = value;
  }

  export function selectedText(): string {
    return (
      richField?.rich().selectedText() ??
      box?.value.slice(box.selectionStart, box.selectionEnd) ??
      ''
    );
  }

  export async function apply(format: Format): Promise<void> {
    if (richField) return richField.rich().apply(format);
    const isSource = mode === 'stored' && note.format !== 'plain';
    if (isSource || format.kind === 'cloze') return applyToSource(format);
    const noteId = note.id;
    await loadRich();
    if (!box || note.id !== noteId) return;
    const { selectionStart: start, selectionEnd: end } = box;
    note = inHtml(note, escapeHtml);
    typed = { noteId, stored, mode: 'rich' };
    await tick();
    const editor = (richField as RichField | undefined)?.rich();
    editor?.select(start, end);
    editor?.apply(format);
  }

  async function applyToSource(format: Format): Promise<void> {
    if (!box) return;
    const place = (at: number): number => (mode === 'text' ? placeInHtml(stored, at) : at);
    const { selectionStart, selectionEnd, value } = box;
    const caret = { key: field.key, start: place(selectionStart), end: place(selectionEnd) };
    write(withFormat(note, caret, format).text[field.key] ?? '');
    await tick();
    const after = box.value.length - (value.length - selectionEnd);
    box.focus();
    box.setSelectionRange(after, after);
  }
</script>

<div class="field" class:short={isShort} onfocusin={onfocus}>
  <label id="{id}-label" for={mode === 'rich' ? undefined : id}>{field.name}</label>
  {#if mode !== 'rich'}
    <textarea
      {id}
      {dir}
      {placeholder}
      class:source={mode === 'stored' && note.format === 'html'}
      rows={isShort ? 2 : 3}
      bind:value={
        () => (mode === 'text' ? (asText(stored) ?? '') : stored),
        (value) => write(mode === 'text' ? asHtml(value) : value)
      }
      bind:this={box}></textarea>
  {:else if Rich}
    <Rich.default
      {db}
      {dir}
      html={stored}
      media={note.media}
      labelId="{id}-label"
      onchange={write}
      {...events}
      bind:this={richField}
    />
  {:else}
    <p class="hint loading">Opening…</p>
  {/if}
</div>

<style>
  .field {
    --least-height: 4.5rem;
  }

  .short,
  :global([data-keyboard]) .field {
    --least-height: var(--target);
  }

  textarea,
  .loading {
    field-sizing: content;
    min-height: var(--least-height);
    max-height: 20rem;
    resize: none;
  }

  .source {
    font-family: ui-monospace, monospace;
  }
</style>
