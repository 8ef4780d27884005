<!-- A picture on which masks are drawn, moved and resized. -->
<script lang="ts">
  import { labelOf, type Shape } from '$lib/content/occlusion';
  import {
    boxOf,
    isResizable,
    moved,
    resized,
    SMALLEST_SIDE,
    spanned,
    type Box,
  } from '$lib/features/edit/masks';
  import { tick } from 'svelte';

  interface Props {
    url: string;
    shapes: Shape[];
    selected: number | undefined;
    /** What dragging on the picture draws. With none, it scrolls the picture. */
    tool: string | undefined;
    zoom: number;
    ondraw: (box: Box) => void;
    onbox: (index: number, box: Box) => void;
    onremove: (index: number) => void;
  }

  interface Drag {
    pointerId: number;
    /** Absent while a new mask is drawn. */
    index?: number;
    x: number;
    y: number;
    start: Box;
    box: Box;
    change: typeof moved;
  }

  const NAMES: Record<string, string> = {
    rect: 'Box',
    ellipse: 'Ellipse',
    polygon: 'Polygon',
    text: 'Text',
  };
  const ARROWS: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };
  const STEP = 0.01;
  /** A finger moves this much in a tap. */
  const TAP_PX = 4;

  let {
    url,
    shapes,
    selected = $bindable(),
    tool,
    zoom,
    ondraw,
    onbox,
    onremove,
  }: Props = $props();
  let drag: Drag | undefined = $state();
  let naturalWidth = $state(0);
  let naturalHeight = $state(0);
  let frame: HTMLElement;
  let board: HTMLElement;

  /** The middle of what is in sight. */
  export function middle(): { x: number; y: number } {
    const x =
      (frame.scrollLeft + Math.min(frame.clientWidth, board.offsetWidth) / 2) / board.offsetWidth;
    return { x, y: (frame.scrollTop + frame.clientHeight / 2) / board.offsetHeight };
  }

  export function focusMask(index: number): void {
    (board.querySelectorAll('button')[index] ?? frame).focus();
  }

  $effect.pre(() => {
    void zoom;
    if (!board) return;
    const { x, y } = middle();
    void tick().then(() => {
      frame?.scrollTo(
        x * board.offsetWidth - frame.clientWidth / 2,
        y * board.offsetHeight - frame.clientHeight / 2,
      );
    });
  });

  function press(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0 || !(event.target instanceof Element)) return;
    const { pointerId, clientX: x, clientY: y } = event;
    const mask = event.target.closest('button');
    const isHandle = event.target.matches('.handle');
    const index = isHandle ? selected : mask ? Number(mask.value) : undefined;
    const shape = shapes[index ?? -1];
    const { left, top, width, height } = board.getBoundingClientRect();
    selected = index;
    if (!shape && !tool) return;
    const start = shape
      ? boxOf(shape)
      : { left: (x - left) / width, top: (y - top) / height, width: 0, height: 0 };
    const change = shape ? (isHandle ? resized : moved) : spanned;
    drag = { pointerId, index, x, y, start, box: start, change };
    board.setPointerCapture(pointerId);
  }

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    if (drag?.pointerId !== pointerId) return;
    const { width, height } = board.getBoundingClientRect();
    drag.box = drag.change(drag.start, (clientX - drag.x) / width, (clientY - drag.y) / height);
  }

  function release(event: PointerEvent): void {
    if (drag?.pointerId !== event.pointerId) return;
    move(event);
    const { index, box, x, y } = drag;
    drag = undefined;
    if (Math.hypot(event.clientX - x, event.clientY - y) <= TAP_PX) return;
    if (index !== undefined) onbox(index, box);
    else if (Math.min(box.width, box.height) >= SMALLEST_SIDE / zoom) ondraw(box);
  }

  function steer(event: KeyboardEvent, shape: Shape, index: number): void {
    const [right, down] = (ARROWS[event.key] ?? []).map((way) => (way * STEP) / zoom);
    if (right !== undefined && down !== undefined) {
      onbox(index, (event.shiftKey ? resized : moved)(boxOf(shape), right, down));
    } else if (event.key === 'Delete' || event.key === 'Backspace') onremove(index);
    else return;
    event.preventDefault();
  }

  const placed = ({ left, top, width, height }: Box): string =>
    `left:${left * 100}%;top:${top * 100}%;width:${width * 100}%;height:${height * 100}%`;
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
<div class="frame" role="group" aria-label="Picture and masks" tabindex="0" bind:this={frame}>
  <div
    class="board"
    class:drawing={tool}
    role="presentation"
    style:width="calc({zoom} * min(100%, {naturalWidth / naturalHeight || 1} * (var(--height) - 3px)))"
    onpointerdown={press}
    onpointermove={move}
    onpointerup={release}
    onpointercancel={() => (drag = undefined)}
    bind:this={board}
  >
    <img
      src={url}
      alt="What the masks cover"
      draggable="false"
      bind:naturalWidth
      bind:naturalHeight
    />
    {#each shapes as shape, index (index)}
      {@const box = drag?.index === index ? drag.box : boxOf(shape)}
      {@const number = shape.numbers.filter(Boolean).join(', ')}
      <button
        type="button"
        class="mask"
        class:round={shape.kind === 'ellipse'}
        value={index}
        style={placed(box)}
        style:rotate="{(Number(shape.values.get('angle')) || 0) / 1e4}turn"
        aria-label={[`${NAMES[shape.kind] ?? 'Shape'} ${number}`.trim(), labelOf(shape)]
          .filter(Boolean)
          .join(', ')}
        aria-describedby="mask-keys"
        aria-pressed={selected === index}
        onfocus={() => (selected = index)}
        onkeydown={(event) => steer(event, shape, index)}
      >
        {number}
      </button>
      {#if selected === index && isResizable(shape)}
        <span class="corners" style={placed(box)}><span class="handle"></span></span>
      {/if}
    {/each}
    {#if drag && drag.index === undefined}
      <span class="mask" class:round={tool === 'ellipse'} style={placed(drag.box)}></span>
    {/if}
  </div>
</div>

<style>
  .frame {
    --height: 42vh;
    max-height: var(--height);
    border: 1px solid var(--edge);
    background: var(--sunken);
    overflow: auto;
  }

  .board {
    position: relative;
    margin-inline: auto;
    overflow: clip;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  .drawing {
    cursor: crosshair;
    touch-action: none;
  }

  img {
    display: block;
    width: 100%;
    background: white;
  }

  /* Masks lie on a picture, so they look the same in both colour schemes. */
  .mask {
    position: absolute;
    min-width: 0;
    max-width: none;
    min-height: 0;
    padding: 0;
    border: 1px solid #222;
    border-radius: 0;
    background: rgb(255 230 150 / 0.8);
    color: #222;
    font-size: 12px;
    transform-origin: 0 0;
    cursor: move;
    touch-action: none;
  }

  .round {
    border-radius: 50%;
  }

  [aria-pressed='true'] {
    z-index: 1;
    border: 2px solid #24579c;
    background: rgb(170 205 255 / 0.8);
  }

  .corners {
    position: absolute;
    z-index: 1;
    pointer-events: none;
  }

  /* Its unseen border is for a finger, and lies outside so that a small mask can still be moved. */
  .handle {
    position: absolute;
    right: -26px;
    bottom: -26px;
    width: 40px;
    height: 40px;
    border: solid transparent;
    border-width: 4px 16px 16px 4px;
    background: radial-gradient(#24579c 50%, white 55% 68%, transparent 72%) no-repeat padding-box;
    cursor: nwse-resize;
    pointer-events: auto;
    touch-action: none;
  }
</style>
