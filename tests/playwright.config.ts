import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './support/launch';
import { PHONE } from './support/screens';

export default defineConfig({
  testDir: 'browser',
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 300_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    viewport: PHONE,
    actionTimeout: 45_000,
    launchOptions: LAUNCH_OPTIONS,
  },
});
