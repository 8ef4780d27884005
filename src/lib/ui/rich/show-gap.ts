/** Brings a cloze's gap, or what has filled it, into view on a card that is taller than its room. */
export function showGap(root: ParentNode): void {
  const gap = root.querySelector('.cloze, .offhand-mask.asked, .offhand-mask.lifted');
  if (gap) requestAnimationFrame(() => gap.scrollIntoView({ block: 'nearest' }));
}
