import { decodeHTML } from 'entities/decode';
import { deletionsOf, OCCLUSION } from './cloze';
import { escapeHtml } from './escape';

export interface Shape {
  kind: string;
  values: Map<string, string>;
  numbers: number[];
}

export function shapesOf(text: string): Shape[] {
  return deletionsOf(text).flatMap(({ numbers, parts: [source] }) => {
    if (typeof source !== 'string' || !source.startsWith(OCCLUSION)) return [];
    const [kind = '', ...pairs] = source.slice(OCCLUSION.length).split(/(?<!\\):/);
    const values = pairs.map((pair): [string, string] => {
      const [name = '', ...value] = pair.split('=');
      return [name, value.join('=').replaceAll('\\:', ':')];
    });
    return [{ kind, values: new Map(values), numbers }];
  });
}

/** The field that `shapesOf` reads back as `shapes`, as Anki writes it. */
export function occlusionField(shapes: readonly Shape[]): string {
  const written = shapes.map(({ kind, values, numbers }) => {
    const pairs = [...values].map(([name, value]) => `:${name}=${value.replaceAll(':', '\\:')}`);
    return `{{c${numbers.join()}::${OCCLUSION}${kind}${pairs.join('')}}}<br>`;
  });
  return written.join('');
}

/** What is to be typed for a mask. Anki has no such property, and passes over it. */
export const labelOf = ({ values }: Shape): string => decodeHTML(values.get('label') ?? '');

export function withLabel(shape: Shape, label: string): Shape {
  const values = new Map(shape.values);
  const escaped = label.replace(/[&<>{}[\\]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  if (label === '') values.delete('label');
  else values.set('label', escaped);
  return { ...shape, values };
}

/** The key of card `number`: the labels of its masks, if they have any. */
export function occlusionKey(occlusions: string, number: number): string {
  const asked = shapesOf(occlusions).filter(({ numbers }) => numbers.includes(number));
  return [...new Set(asked.map((shape) => labelOf(shape).trim()))].filter(Boolean).join(', ');
}

function draw({ kind, values }: Shape, name: string): string {
  const number = (key: string): number => Number(values.get(key)) || 0;
  const percent = (key: string, times = 1): number => +(number(key) * 100 * times).toFixed(3);
  const place = `left:${percent('left')}%;top:${percent('top')}%;rotate:${number('angle') / 1e4}turn`;
  if (kind === 'text') {
    const size = (percent('fs') || 5) * (number('scale') || 1);
    const text = escapeHtml(values.get('text') ?? '').replace(/&amp;(?=#?\w+;)/g, '&');
    return `<span class="offhand-label" style="${place};font-size:${size}cqh">${text}</span>`;
  }
  if (kind === 'polygon') {
    const points = polygonPoints(values.get('points') ?? '', number('left'), number('top'));
    const polygon = `<polygon class="${name}" points="${points}"></polygon>`;
    return `<svg viewBox="0 0 1 1" preserveAspectRatio="none">${polygon}</svg>`;
  }
  const size =
    kind === 'ellipse'
      ? `width:${percent('rx', 2)}%;height:${percent('ry', 2)}%;border-radius:50%`
      : `width:${percent('width')}%;height:${percent('height')}%`;
  return `<span class="${name}" style="${place};${size}"></span>`;
}

/** A polygon that was moved keeps its first points, and its corner says where it is now. */
export function polygonPoints(source: string, left: number, top: number): string {
  const points = source
    .trim()
    .split(' ')
    .map((point) => point.split(',').map((value) => Number(value) || 0));
  const least = (axis: number): number =>
    points.reduce((min, point) => Math.min(min, point[axis] ?? 0), Infinity);
  const [right, down] = [left - least(0), top - least(1)];
  return points.map(([x = 0, y = 0]) => `${x + right},${y + down}`).join(' ');
}

/** Draws the masks that Anki's script would, over the picture in `html`. */
export function withMasks(
  html: string,
  occlusions: string,
  number: number,
  side: 'front' | 'back',
): string {
  const masks = shapesOf(occlusions).map((shape) => {
    if (shape.numbers.includes(number)) {
      return draw(shape, side === 'front' ? 'offhand-mask asked' : 'offhand-mask lifted');
    }
    const isShown = shape.kind === 'text' || shape.values.get('oi') === '1';
    return isShown ? draw(shape, 'offhand-mask') : '';
  });
  const overlay = `<span class="offhand-masks">${masks.join('')}</span>`;
  const key = side === 'back' ? occlusionKey(occlusions, number) : '';
  const caption = key && `<div><b>${escapeHtml(key)}</b></div>`;
  const start = Math.max(0, html.indexOf('image-occlusion-container'));
  const masked = html
    .slice(start)
    .replace(
      /<img\b[^<>]*>/i,
      (image) => `<span class="offhand-occluded">${image}${overlay}</span>${caption}`,
    );
  return html.slice(0, start) + masked;
}
