import type { ImportResult } from './import-result';

type Listing = { count: number; first: unknown[] };

const isListing = (value: unknown): value is Listing =>
  typeof value === 'object' && value !== null && 'count' in value;

function sum(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (Array.isArray(a) && Array.isArray(b)) return [...new Set([...a, ...b])];
  if (isListing(a) && isListing(b))
    return { count: a.count + b.count, first: [...a.first, ...b.first] };
  return b ?? a;
}

/** The result of importing two files. Counts add up, and lists are joined. */
export function joinResults(a: ImportResult, b: ImportResult): ImportResult {
  const keys = Object.keys(b) as (keyof ImportResult)[];
  return { ...a, ...Object.fromEntries(keys.map((key) => [key, sum(a[key], b[key])])) };
}
