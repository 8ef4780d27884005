<!-- One field of a note. Simple HTML is shown as its text, and rewritten only by typing in it. -->
<script lang="ts">
  import type { Note } from '$lib/collection/note';
  import { asHtml, asText, placeInHtml } from '$lib/content/simple-html';
  import type { Caret } from '$lib/features/edit/insert';
  import type { HTMLTextareaAttributes } from 'svelte/elements';

  interface Props extends HTMLTextareaAttributes {
    note: Note;
    field: { key: string; name: string; rtl: boolean };
    /** The learner asked to see the HTML. */
    showsHtml: boolean;
    isShort: boolean;
    ontype: (stored: string) => void;
  }

  const { note, field, showsHtml, isShort, ontype, ...attributes }: Props = $props();
  const id = $props.id();
  const stored = $derived(note.text[field.key] ?? '');
  /** Deleting a field's last tag must not change what the next keystroke means. */
  let htmlTypedIn = $state('');
  const isHtml = $derived(note.format === 'html');
  const text = $derived(
    isHtml && !showsHtml && htmlTypedIn !== note.id ? asText(stored) : undefined,
  );
  const needsHint = $derived(isHtml && text === undefined && !showsHtml);
  let box: HTMLTextAreaElement;

  export function caret(): Caret {
    const placeOf = (place: number): number =>
      text === undefined ? place : placeInHtml(stored, place);
    return { key: field.key, start: placeOf(box.selectionStart), end: placeOf(box.selectionEnd) };
  }

  function type(typed: string): void {
    if (needsHint) htmlTypedIn = note.id;
    ontype(text === undefined ? typed : asHtml(typed));
  }
</script>

<div class="field">
  <label for={id}>{field.name}</label>
  <textarea
    {id}
    class:short={isShort}
    rows={isShort ? 2 : 4}
    dir={field.rtl ? 'rtl' : 'auto'}
    aria-describedby={needsHint ? `${id}-hint` : undefined}
    {...attributes}
    bind:value={() => text ?? stored, type}
    bind:this={box}></textarea>
  {#if needsHint}
    <p class="hint" id="{id}-hint">
      Parts in &lt;&nbsp;&gt; are formatting or pictures. Edit around them.
    </p>
  {/if}
</div>

<style>
  textarea {
    field-sizing: content;
    min-height: 6rem;
    max-height: 20rem;
    resize: none;
  }

  .short {
    min-height: var(--target);
  }
</style>
