/** Runs before Kit turns `/edit/` into `/edit`, after which relative links would point too high. */
export function init(): void {
  for (const link of document.querySelectorAll<HTMLLinkElement>('[rel*=icon], [rel=manifest]')) {
    link.setAttribute('href', link.href);
  }
}
