import type { Snapshot } from '@sveltejs/kit';

const MOST_FRAMES = 60;

/** Lets Back return to the same place in `box`, whose content may take some frames to arrive. */
export function scrollMemory(box: () => HTMLElement): Snapshot<number> {
  function restore(top: number, framesLeft = MOST_FRAMES): void {
    box().scrollTop = top;
    if (box().scrollTop >= top - 1 || framesLeft === 0) return;
    requestAnimationFrame(() => restore(top, framesLeft - 1));
  }
  return { capture: () => box().scrollTop, restore };
}
