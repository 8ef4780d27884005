/** A part that scrolls by itself must be reachable by keyboard. */
export function tabbableIfScrolling(part: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    part.tabIndex = part.scrollHeight > part.clientHeight ? 0 : -1;
  });
  for (const element of [part, ...part.children]) observer.observe(element);
  return () => observer.disconnect();
}
