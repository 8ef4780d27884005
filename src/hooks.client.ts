/** Runs before Kit turns `/edit/` into `/edit`, after which relative links would point too high. */
export function init(): void {
  // Only those that climb: setting an address fetches it again, ahead of the first question.
  const climbing = ':is([rel*=icon], [rel=manifest])[href^="../"]';
  for (const link of document.querySelectorAll<HTMLLinkElement>(climbing)) {
    link.setAttribute('href', link.href);
  }
}
