/** Puts the count on the installed app's icon, where the system has badges. 0 clears it. */
export async function showBadge(count: number): Promise<void> {
  // iOS refuses until notifications are allowed, and the app is whole without a badge.
  await navigator.setAppBadge?.(count).catch(() => undefined);
}
