<!-- What a note says: its fields, the bar that formats them, and the files that are put into them. -->
<script lang="ts" module>
  /** The files of the notes opened so far, so that a picture can be copied from one to another. */
  const seenMedia: Record<string, string> = {};
</script>

<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { explain } from '$lib/app/failure';
  import { CLOZE, isBuiltIn, type Conflict } from '$lib/collection/note';
  import { isCloze, type Draft } from '$lib/features/edit/editing';
  import { nextClozeNumber, type Format } from '$lib/features/edit/insert';
  import { occlusionFieldsOf } from '$lib/features/edit/occlusion-type';
  import ConflictChoice from '$lib/ui/ConflictChoice.svelte';
  import { tick, type Snippet } from 'svelte';
  import ChoiceFields from './ChoiceFields.svelte';
  import FieldBox from './FieldBox.svelte';
  import MoreOptions from './MoreOptions.svelte';
  import FormatBar from './rich/FormatBar.svelte';
  import FormulaDialog from './rich/FormulaDialog.svelte';
  import LinkDialog from './rich/LinkDialog.svelte';
  import RecordDialog from './rich/RecordDialog.svelte';
  import Versions from './Versions.svelte';

  const OWN_FIELDS = ['Question', 'Answer', 'Extra'].map((name) => {
    return { key: name.toLowerCase(), name, rtl: false };
  });
  const SHORTCUTS: Record<string, Format> = {
    b: { kind: 'bold' },
    i: { kind: 'italic' },
    u: { kind: 'underline' },
  };

  interface Props {
    editor: Editor;
    draft: Draft;
    onsave: () => void;
    /** Shown between the fields and the options. */
    children: Snippet;
  }

  let { editor, draft = $bindable(), onsave, children }: Props = $props();
  const { note } = $derived(draft);
  const boxes: Record<string, FieldBox | null> = $state({});
  let lastKey = '';
  let showsHtml = $state(false);
  let active: Format['kind'][] = $state.raw([]);
  let asking: 'link' | 'formula' | 'recording' | undefined = $state();
  let formula = $state.raw({ tex: '', isBlock: false });

  const fields = $derived(editor.type?.fields ?? OWN_FIELDS);
  const occlusion = $derived(showsHtml ? undefined : occlusionFieldsOf(editor.type));
  const typedFields = $derived(
    fields.filter(({ key }) => {
      if (occlusion) return key !== occlusion.masksKey && key !== occlusion.pictureKey;
      if (editor.type) return true;
      return key === 'extra' ? note.text.extra !== undefined || draft.choices : !draft.choices;
    }),
  );

  const box = (): FieldBox | null | undefined => boxes[lastKey] ?? boxes[typedFields[0]?.key ?? ''];

  $effect(() => void Object.assign(seenMedia, note.media));

  async function format(change: Format): Promise<void> {
    if (asking) {
      asking = undefined;
      // A field cannot take the focus until the dialog has gone.
      await tick();
    }
    try {
      await box()?.apply(change);
    } catch (error) {
      editor.problem = explain(error);
    }
  }

  async function attach(file: File, replacesPicture = false): Promise<void> {
    const { id } = note;
    asking = undefined;
    try {
      const { storeAttachment } = await import('./attachment');
      const stored = await storeAttachment(editor.store.db, file);
      if (draft.note.id !== id) return;
      draft.note.media[stored.name] = stored.hash;
      editor.problem = '';
      if (
        occlusion &&
        stored.kind === 'picture' &&
        (replacesPicture || !note.text[occlusion.pictureKey])
      ) {
        draft.note.text[occlusion.pictureKey] = `<img src="${stored.name}">`;
      } else await format({ kind: 'file', file: stored });
    } catch (error) {
      editor.problem = `${file.name} was not added. ${explain(error)}`;
    }
  }

  function paste(event: ClipboardEvent): void {
    const { files, types = [] } = event.clipboardData ?? {};
    const html = event.clipboardData?.getData('text/html') ?? '';
    for (const [name, hash] of Object.entries(seenMedia)) {
      if (html.includes(name)) draft.note.media[name] ??= hash;
    }
    // Text copied from a word processor comes with a picture of itself.
    if (!files?.[0] || (types.includes('text/plain') && types.includes('text/html'))) return;
    event.preventDefault();
    event.stopPropagation();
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
    const isSelected = Boolean(box()?.selectedText().trim());
    const isOnBack = !editor.type && box() !== boxes.question;
    if (!isSelected) editor.problem = 'Select the text to hide first.';
    else editor.problem = isOnBack ? 'Only text in the question can be hidden.' : '';
    if (editor.problem) return;
    if (isBuiltIn(note.typeId)) draft.note.typeId = CLOZE;
    void format({ kind: 'cloze', number: nextClozeNumber(note) });
  }

  function ask(what: typeof asking): void {
    formula = { tex: box()?.selectedText() ?? '', isBlock: false };
    asking = what;
  }

  const canHide = $derived(!occlusion && (!editor.type || isCloze(note, editor.type)));

  function shortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    const style = !event.shiftKey && !draft.choices && SHORTCUTS[key];
    if (key === 'enter') onsave();
    else if (key === 'c' && event.shiftKey && canHide) hide();
    else if (style) void format(style);
    else return;
    event.preventDefault();
  }
</script>

{#snippet choice(name: string, conflict: Conflict)}
  <ConflictChoice
    db={editor.store.db}
    {name}
    {conflict}
    format={note.format}
    onchoose={(version) => editor.choose(version)}
  />
{/snippet}

<svelte:document ondrop={attachDropped} />

<div class="stack fields" onpastecapture={paste} onkeydowncapture={shortcut}>
  {#if draft.choices}<ChoiceFields bind:draft choices={draft.choices} />{/if}
  {#if occlusion}
    {#await import('./occlusion/OcclusionField.svelte') then { default: OcclusionField }}
      {#key note.id}<OcclusionField
          {editor}
          bind:note={draft.note}
          fields={occlusion}
          onpicture={(file) => attach(file, true)}
        />{/key}
    {/await}
  {/if}
  {#each fields as field (field.key)}
    {@const conflict = editor.conflicts.find(({ key }) => key === field.key)}
    {@const isOptional = field.key === 'extra' || (note.typeId === CLOZE && field.key === 'answer')}
    {#if typedFields.includes(field)}
      <FieldBox
        db={editor.store.db}
        bind:note={draft.note}
        {field}
        {showsHtml}
        isShort={typedFields.length > 2}
        placeholder={isOptional && !editor.type ? 'Shown below the answer (optional)' : ''}
        onfocus={() => lastKey !== field.key && ([lastKey, active] = [field.key, []])}
        onstyles={(styles) => lastKey === field.key && (active = styles)}
        onformula={(pressed) => ([lastKey, formula, asking] = [field.key, pressed, 'formula'])}
        bind:this={boxes[field.key]}
      />
    {/if}
    {#if conflict}{@render choice(field.name, conflict)}{/if}
  {/each}
  <!-- Another device can reword a field that a change of type has taken away here. -->
  {#each editor.conflicts.filter(({ key }) => !fields.some((field) => field.key === key)) as conflict (conflict.key)}
    {@render choice('A field of its earlier type', conflict)}
  {/each}
  {#if !draft.choices && !occlusion}
    <FormatBar
      active={note.format === 'html' ? active : []}
      {canHide}
      isMarkdown={note.format === 'markdown'}
      onformat={format}
      onhide={hide}
      onask={ask}
      onattach={attach}
    />
  {/if}
</div>
{#if canHide && isCloze(note, editor.type) && nextClozeNumber(note) === 1}
  <p class="hint">Select some words and press [ ]. Each part that you hide becomes a card.</p>
{/if}

{@render children()}
<MoreOptions {editor} bind:draft bind:showsHtml onattach={attach} />
<Versions {editor} bind:draft {fields} />

{#if asking === 'link'}
  <LinkDialog
    onlink={(address) => format({ kind: 'link', address })}
    onclose={() => (asking = undefined)}
  />
{:else if asking === 'formula'}
  <FormulaDialog
    start={formula}
    onformula={(written) => format({ kind: 'formula', ...written })}
    onclose={() => (asking = undefined)}
  />
{:else if asking === 'recording'}
  <RecordDialog onrecord={attach} onclose={() => (asking = undefined)} />
{/if}

<style>
  .fields {
    gap: var(--space-2);
  }
</style>
