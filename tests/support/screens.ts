export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

/**
 * Resolves once the page has had a frame at the new size: its scripts hear of media queries only
 * then. An observer waits for it, since a test's clock takes over `requestAnimationFrame`.
 */
export async function resize(page, size) {
  await page.setViewportSize(size);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const observer = new ResizeObserver(() => resolve(observer.disconnect()));
        observer.observe(document.documentElement);
      }),
  );
}
