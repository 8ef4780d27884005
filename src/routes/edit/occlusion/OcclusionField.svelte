<!-- The picture of an image occlusion note, and its masks. -->
<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import type { Note } from '$lib/collection/note';
  import { mediaAddresses } from '$lib/content/media-names';
  import { labelOf, occlusionField, shapesOf, withLabel, type Shape } from '$lib/content/occlusion';
  import {
    moved,
    newMask,
    staysOn,
    withBox,
    withStaying,
    type Box,
  } from '$lib/features/edit/masks';
  import type { OcclusionFields } from '$lib/features/edit/occlusion-type';
  import { getMedia } from '$lib/storage/media';
  import { openFiles } from '$lib/ui/rich/files';
  import { counted } from '$lib/ui/words';
  import ellipseIcon from 'lucide-static/icons/circle.svg?raw';
  import handIcon from 'lucide-static/icons/hand.svg?raw';
  import plusIcon from 'lucide-static/icons/plus.svg?raw';
  import boxIcon from 'lucide-static/icons/square.svg?raw';
  import zoomInIcon from 'lucide-static/icons/zoom-in.svg?raw';
  import zoomOutIcon from 'lucide-static/icons/zoom-out.svg?raw';
  import { tick, untrack } from 'svelte';
  import ToolButton from '../ToolButton.svelte';
  import MaskBoard from './MaskBoard.svelte';

  interface Props {
    editor: Editor;
    note: Note;
    fields: OcclusionFields;
    onpicture: (file: File) => void;
  }

  const MOST_ZOOM = 8;

  let { editor, note = $bindable(), fields, onpicture }: Props = $props();
  const shapes = $derived(shapesOf(note.text[fields.masksKey] ?? ''));
  const numbers = $derived([...new Set(shapes.flatMap((shape) => shape.numbers))].filter(Boolean));
  const address = $derived(mediaAddresses(note.text[fields.pictureKey] ?? '')[0]);
  const doAllStay = $derived(shapes.every(staysOn));
  /** `null` if the picture is not on this device. */
  let url: string | null | undefined = $state();
  let selected: number | undefined = $state();
  /** The kind of mask that dragging draws. */
  let tool: string | undefined = $state('rect');
  let zoom = $state(1);
  let board: MaskBoard | undefined = $state();
  const chosen = $derived(shapes[selected ?? -1]);

  $effect(() => {
    const wanted = address;
    if (!wanted) return void (url = undefined);
    const media = untrack(() => $state.snapshot(note.media));
    const { db } = editor.store;
    const opening = openFiles([wanted], media, (hash) => getMedia(db, hash), false);
    void opening.then((files) => (url = files.urlOf(wanted) ?? null));
    return () => void opening.then((files) => files.release());
  });

  function write(changed: Shape[]): void {
    note.text[fields.masksKey] = occlusionField(changed);
  }

  function change(index: number, to: (shape: Shape) => Shape): void {
    write(shapes.map((shape, at) => (at === index ? to(shape) : shape)));
  }

  function draw(box: Box): void {
    // A number that a removed mask had would bring that card's history with it.
    const stored = editor.row?.cards.map(({ key }) => Number(key.slice(1)) || 0) ?? [];
    selected = shapes.length;
    write([
      ...shapes,
      newMask(tool ?? 'rect', Math.max(0, ...numbers, ...stored) + 1, box, doAllStay),
    ]);
  }

  async function add(): Promise<void> {
    const { x, y } = board?.middle() ?? { x: 0.5, y: 0.5 };
    const [width, height] = [0.25 / zoom, 0.2 / zoom];
    draw(moved({ left: 0, top: 0, width, height }, x - width / 2, y - height / 2));
    await tick();
    board?.focusMask(shapes.length - 1);
  }

  async function remove(index: number): Promise<void> {
    write(shapes.filter((_, at) => at !== index));
    selected = undefined;
    await tick();
    board?.focusMask(-1);
  }

  /** Enter would otherwise save the note, which may have more masks to come. */
  function backToMask(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    board?.focusMask(selected ?? -1);
  }

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.[0]) onpicture(input.files[0]);
    input.value = '';
  }
</script>

{#if url}
  <div class="row tools" role="group" aria-label="Mask tools">
    <ToolButton
      name="Draw boxes"
      svg={boxIcon}
      isOn={tool === 'rect'}
      onclick={() => (tool = 'rect')}
    />
    <ToolButton
      name="Draw ellipses"
      svg={ellipseIcon}
      isOn={tool === 'ellipse'}
      onclick={() => (tool = 'ellipse')}
    />
    <ToolButton
      name="Scroll the picture"
      svg={handIcon}
      isOn={!tool}
      onclick={() => (tool = undefined)}
    />
    <ToolButton name="Add a mask" svg={plusIcon} onclick={add} />
    <ToolButton
      name="Zoom in"
      svg={zoomInIcon}
      isOff={zoom === MOST_ZOOM}
      onclick={() => (zoom = Math.min(MOST_ZOOM, zoom * 1.5))}
    />
    <ToolButton
      name="Zoom out"
      svg={zoomOutIcon}
      isOff={zoom === 1}
      onclick={() => (zoom = Math.max(1, zoom / 1.5))}
    />
  </div>
  <MaskBoard
    {url}
    {shapes}
    {zoom}
    {tool}
    ondraw={draw}
    onbox={(index, box) => change(index, (shape) => withBox(shape, box))}
    onremove={remove}
    bind:selected
    bind:this={board}
  />
  <p id="mask-keys" hidden>
    Arrow keys move it, Shift and arrow keys resize it, and Delete removes it.
  </p>
  {#if chosen && selected !== undefined}
    {@const index = selected}
    <div class="row chosen">
      <label class="field">
        Label to type
        <input
          autocomplete="off"
          placeholder="Optional"
          dir="auto"
          bind:value={
            () => (chosen ? labelOf(chosen) : ''),
            (label) => change(index, (shape) => withLabel(shape, label))
          }
          onkeydown={backToMask}
        />
      </label>
      <button type="button" class="danger" onclick={() => remove(index)}>Remove mask</button>
    </div>
  {/if}
  <p class="hint" role="status">
    {numbers.length > 0 ? `${counted(numbers.length, 'card')}.` : ''} Drag over each part to hide.
  </p>
  {#if shapes.length > 1}
    <label class="choice">
      <input
        type="checkbox"
        bind:checked={
          () => doAllStay, (stays) => write(shapes.map((shape) => withStaying(shape, stays)))
        }
      />
      Keep the other parts hidden too
    </label>
  {/if}
{:else if url === null}
  <p class="muted">This note’s picture is not on this device.</p>
{/if}
<div>
  <label class="button" class:primary={!address} class:quiet={address}>
    {address ? 'Change the picture' : 'Choose a picture'}
    <input class="visually-hidden" type="file" accept="image/*" onchange={pick} />
  </label>
</div>

<style>
  .tools {
    gap: 0;
  }

  .chosen {
    align-items: end;
  }

  .chosen .field {
    flex: 1 1 8rem;
  }

  .quiet {
    padding-inline: 0;
  }
</style>
