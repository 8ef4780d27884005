/** Fractions from 0 to 1 that are the same for the same seed, so that a forecast holds still. */
export function repeatableRandom(seed = 1): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  // Park and Miller's generator.
  return () => (state = (state * 48_271) % modulus) / modulus;
}
