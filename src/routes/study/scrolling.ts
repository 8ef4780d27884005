/** A part that scrolls by itself must be reachable by keyboard. */
export function tabbableIfScrolling(part: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    part.tabIndex = part.scrollHeight > part.clientHeight ? 0 : -1;
  });
  for (const element of [part, ...part.children]) observer.observe(element);
  return () => observer.disconnect();
}

/** Brings a cloze's gap, or what has filled it, into view on a card that is taller than its room. */
export function showGap(root: ParentNode): void {
  const gap = root.querySelector('.cloze, .offhand-mask.asked, .offhand-mask.lifted');
  if (gap) requestAnimationFrame(() => gap.scrollIntoView({ block: 'nearest' }));
}
