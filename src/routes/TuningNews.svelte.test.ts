import { fireEvent, render, screen } from '@testing-library/svelte';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import TuningNews, { wasTuningTold } from './TuningNews.svelte';

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

test.each([
  [500, false],
  [5000, true],
])('news that showed for %i ms counts as told: %s', (shownMs, isTold) => {
  const { unmount } = render(TuningNews, { ondismiss: vi.fn() });
  vi.advanceTimersByTime(shownMs);
  unmount();
  vi.runAllTimers();
  expect(wasTuningTold()).toBe(isTold);
});

test('news that was dismissed is told at once', async () => {
  const ondismiss = vi.fn();
  render(TuningNews, { ondismiss });
  await fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  expect(ondismiss).toHaveBeenCalledOnce();
  expect(wasTuningTold()).toBe(true);
});
