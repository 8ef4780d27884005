import { defineConfig } from 'vitest/config';

/** These checks need the network or more browsers, so each has a script outside `npm test`. */
export default defineConfig({
  test: {
    include: ['tests/elsewhere/*.check.ts'],
    reporters: 'verbose',
    testTimeout: 900_000,
    expect: { poll: { timeout: 60_000, interval: 250 } },
  },
});
