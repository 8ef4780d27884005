import { Refusal } from './refusal';

const MINUTE_MS = 60_000;

/**
 * Gives a function that counts a request against a key, and throws once the key has used up its
 * allowance. A whole minute's allowance can be used at once, and it comes back evenly.
 */
export function rateLimit(perMinute: number, nowMs: () => number): (key: string) => void {
  const costMs = MINUTE_MS / perMinute;
  const restoredAtMs = new Map<string, number>();
  let sweptAtMs = nowMs();

  return (key) => {
    const now = nowMs();
    if (now - sweptAtMs > MINUTE_MS) {
      for (const [idle, atMs] of restoredAtMs) if (atMs <= now) restoredAtMs.delete(idle);
      sweptAtMs = now;
    }
    const owedMs = Math.max((restoredAtMs.get(key) ?? now) - now, 0) + costMs;
    if (owedMs > MINUTE_MS) {
      const message = `This server allows ${perMinute} requests a minute.`;
      throw new Refusal('too-many-requests', message, Math.ceil((owedMs - MINUTE_MS) / 1000));
    }
    restoredAtMs.set(key, now + owedMs);
  };
}
