export type Data = Record<string, unknown>;

export const isObject = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
export const isFlat = (value: unknown): boolean => [value].flat().every(isScalar);
