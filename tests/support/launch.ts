import { findChromium } from '../../scripts/chromium.js';

/**
 * Chromium takes only its last `--disable-features`, so this repeats those of Playwright's that
 * matter here. The WebUI ones spare each new window a renderer for an address bar nobody sees.
 */
const UNWANTED_FEATURES = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'Translate',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

export const LAUNCH_OPTIONS = {
  executablePath: await findChromium(),
  args: ['--disable-gpu', '--disable-quic', `--disable-features=${UNWANTED_FEATURES}`],
};
