import type { Shape } from '../../content/occlusion';

/** In fractions of the picture's width and height. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const SMALLEST_SIDE = 0.01;
/** Anki does not store the size of a piece of text, which needs some to be taken hold of. */
const TEXT_SIZE = { width: 0.15, height: 0.06 };

const within = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
const written = (fraction: number): string => String(+fraction.toFixed(4));

export const isResizable = ({ kind }: Shape): boolean => kind === 'rect' || kind === 'ellipse';

export function boxOf({ kind, values }: Shape): Box {
  const number = (name: string): number => Number(values.get(name)) || 0;
  const place = { left: number('left'), top: number('top') };
  if (kind === 'ellipse') return { ...place, width: number('rx') * 2, height: number('ry') * 2 };
  if (kind === 'text') return { ...place, ...TEXT_SIZE };
  if (kind !== 'polygon') return { ...place, width: number('width'), height: number('height') };
  const points = (values.get('points') ?? '')
    .trim()
    .split(' ')
    .map((point) => point.split(','));
  const [width = 0, height = 0] = [0, 1].map((axis) => {
    const along = points.map((point) => Number(point[axis]) || 0);
    return Math.max(...along) - Math.min(...along);
  });
  return { ...place, width, height };
}

/** A polygon or a piece of text only moves. What else Anki wrote on a shape stays. */
export function withBox(shape: Shape, { left, top, width, height }: Box): Shape {
  const sizes = shape.kind === 'ellipse' ? { rx: width / 2, ry: height / 2 } : { width, height };
  const changed = Object.entries({ left, top, ...(isResizable(shape) && sizes) });
  const values = new Map(shape.values);
  for (const [name, fraction] of changed) values.set(name, written(fraction));
  return { ...shape, values };
}

/** Whether it also covers its part while another mask is being asked. */
export const staysOn = ({ values }: Shape): boolean => values.get('oi') === '1';

export function withStaying(shape: Shape, stays: boolean): Shape {
  const values = new Map(shape.values);
  if (stays) values.set('oi', '1');
  else values.delete('oi');
  return { ...shape, values };
}

export function newMask(kind: string, number: number, box: Box, stays: boolean): Shape {
  return withStaying(withBox({ kind, values: new Map(), numbers: [number] }, box), stays);
}

export function moved(box: Box, right: number, down: number): Box {
  const left = within(box.left + right, 0, Math.max(0, 1 - box.width));
  return { ...box, left, top: within(box.top + down, 0, Math.max(0, 1 - box.height)) };
}

export function resized(box: Box, right: number, down: number): Box {
  const width = within(box.width + right, SMALLEST_SIDE, 1 - box.left);
  return { ...box, width, height: within(box.height + down, SMALLEST_SIDE, 1 - box.top) };
}

/** The box between a point and where it was dragged to, as far as that is on the picture. */
export function spanned({ left, top }: Box, right: number, down: number): Box {
  const [x, y] = [within(left + right, 0, 1), within(top + down, 0, 1)];
  return {
    left: Math.min(left, x),
    top: Math.min(top, y),
    width: Math.abs(x - left),
    height: Math.abs(y - top),
  };
}
