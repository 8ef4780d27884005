/**
 * Anki's card fills the screen, and ours is as tall as its content. So a part that is placed
 * against the whole card, and has no room in it, goes back into the flow.
 */
export function settleLayers(body: HTMLElement): void {
  const layers = [...body.querySelectorAll<HTMLElement>('*')].filter((element) => {
    return getComputedStyle(element).position === 'absolute';
  });
  const loose = layers.filter((layer) => {
    return layer.offsetParent === body && layer.offsetHeight > body.offsetHeight;
  });
  for (const layer of layers) {
    // A mask over a picture must stay see-through in the dark too.
    for (const image of [layer, ...layer.querySelectorAll('img')]) image.dataset.unbacked = '';
  }
  for (const { style } of loose) unpin(style);
}

export function unpin(style: CSSStyleDeclaration): void {
  style.setProperty('position', 'static', 'important');
  style.setProperty('transform', 'none', 'important');
}
