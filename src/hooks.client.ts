/** Runs before Kit turns `/edit/` into `/edit`, after which relative links would point too high. */
export function init(): void {
  // Only links that start with `../`: rewriting a link fetches it again, which delays the launch.
  const climbing = ':is([rel*=icon], [rel=manifest])[href^="../"]';
  for (const link of document.querySelectorAll<HTMLLinkElement>(climbing)) {
    link.setAttribute('href', link.href);
  }
}
