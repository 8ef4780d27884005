import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './support/launch';
import { PHONE } from './support/screens';

// No test expects midnight or a new study day, so the run keeps to a zone where neither is near.
const hour = new Date().getUTCHours();
process.env.OFFHAND_TEST_ZONE ??= hour >= 5 && hour < 22 ? 'UTC' : 'Asia/Tokyo';
process.env.TZ = process.env.OFFHAND_TEST_ZONE;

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
