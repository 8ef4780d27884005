<script lang="ts" module>
  export { isEditable } from './editable-html';
</script>

<script lang="ts">
  import type { Note } from '$lib/collection/note';
  import type { Format } from '$lib/features/edit/insert';
  import type { Database } from '$lib/storage/database';
  import type { Files } from '$lib/ui/rich/files';
  import { onMount, untrack } from 'svelte';
  import { drawFormulas, formulaIn, showPictures, tintClozes } from './decorate';
  import { RichEditor } from './rich-editor';

  interface Props {
    db: Database;
    html: string;
    media: Note['media'];
    labelId: string;
    dir: 'rtl' | 'auto';
    onchange: (html: string) => void;
    onstyles: (active: Format['kind'][]) => void;
    /** A formula was pressed, and is now selected. */
    onformula: (formula: { tex: string; isBlock: boolean }) => void;
  }

  const { db, html, media, labelId, dir, onchange, onstyles, onformula }: Props = $props();
  const opened: Files[] = [];
  let root: HTMLElement;
  let editor: RichEditor;

  export const rich = (): RichEditor => editor;

  function draw(): void {
    drawFormulas(root);
    tintClozes();
    if (!root.querySelector('img[data-file]:not([src])')) return;
    void showPictures(root, db, media).then((files) => opened.push(files));
  }

  function pressFormula({ target }: Event): void {
    const formula = target instanceof Element && target.closest('.formula');
    if (!formula) return;
    editor.selectNode(formula);
    onformula(formulaIn(formula));
  }

  onMount(() => {
    editor = new RichEditor(root, { change: (typed) => onchange(typed), draw, styles: onstyles });
    root.addEventListener('click', pressFormula);
    return () => {
      editor.destroy();
      for (const files of opened) files.release();
    };
  });

  $effect(() => {
    editor.show(html);
    untrack(draw);
  });
</script>

<div
  role="textbox"
  aria-multiline="true"
  aria-labelledby={labelId}
  tabindex="0"
  {dir}
  bind:this={root}
></div>

<style>
  div {
    min-height: var(--least-height);
    padding: 9px var(--space-3);
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
    outline-offset: -1px;
    overflow-x: auto;
    overflow-wrap: anywhere;
  }

  div :global(img[src]) {
    max-width: 100%;
    max-height: 12rem;
    vertical-align: bottom;
  }

  div :global(:is(img:not([src]), .formula)) {
    padding-inline: var(--space-1);
    border-radius: var(--space-1);
    background: var(--sunken);
  }

  div :global(img:not([src])) {
    color: var(--muted);
    font-size: var(--small);
  }

  div :global(:is(td, th)) {
    border: 1px solid var(--line);
  }

  /* A colour was chosen for some card, and has to be read here in both colour schemes. */
  div :global([style*='color']) {
    -webkit-text-fill-color: color-mix(in srgb, currentColor 65%, var(--text));
  }

  div :global(pre) {
    white-space: pre-wrap;
  }

  :global(::highlight(cloze)) {
    background-color: var(--accent-soft);
    color: var(--accent);
  }
</style>
