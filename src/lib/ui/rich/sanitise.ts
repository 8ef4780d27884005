import DOMPurify from 'dompurify';
import { idsUnfoldedBy, makeUnfolding } from './unfolding';

/** Each could take input, load another document, or rise above the card's box with no script. */
const BARRED_TAGS = [
  ...['dialog', 'form', 'select', 'textarea', 'datalist', 'canvas', 'template', 'slot', 'main'],
  ...['animate', 'set', 'use', 'foreignobject', 'discard', 'cursor', 'annotation-xml', 'maction'],
];
const BARRED_ATTRIBUTES = [
  ...['popover', 'popovertarget', 'command', 'commandfor', 'interestfor'],
  ...['srcset', 'ping', 'download', 'autoplay', 'autofocus', 'tabindex', 'role', 'part'],
];

/** Decks invent tags such as `<tts>` to style them, and those do nothing by themselves. */
function isInvented(tag: string): boolean {
  if (!/^[a-z][a-z\d-]*$/.test(tag)) return false;
  return tag.includes('-') || document.createElement(tag) instanceof HTMLUnknownElement;
}

/** Safety does not rest on this. It spares a policy report for each handler, made as it is parsed. */
function withHandlersAsData(html: string): string {
  return html.replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/\son(?=[a-z]+=)/gi, ' data-on'));
}

/** The card's HTML with nothing that runs. It is in an inert document, so nothing loads yet. */
export function sanitise(html: string): DocumentFragment {
  if (!/[<&]/.test(html)) {
    // Most sides are a word or two with no markup, and need no document to be parsed.
    const words = new DocumentFragment();
    words.append(html);
    return words;
  }
  const card = DOMPurify.sanitize(withHandlersAsData(html), {
    RETURN_DOM_FRAGMENT: true,
    FORCE_BODY: true,
    ADD_TAGS: isInvented,
    FORBID_TAGS: BARRED_TAGS,
    FORBID_ATTR: BARRED_ATTRIBUTES,
    ALLOW_ARIA_ATTR: false,
    // Ids in a shadow root shadow nothing, and dropping `id="hidden"` would give away an answer.
    SANITIZE_DOM: false,
  });
  if (!card) throw new Error('The sanitiser gave nothing back.');
  // Boxes that can be ticked stay: some decks unfold their parts with them and CSS alone.
  const typed = 'input:not([type=checkbox], [type=radio], [type=button])';
  for (const input of card.querySelectorAll(typed)) input.remove();
  for (const button of card.querySelectorAll('button, input[type=button]')) {
    button.setAttribute('disabled', '');
  }
  for (const link of card.querySelectorAll('a, area')) leadOutside(link);
  for (const control of card.querySelectorAll('[data-onclick]')) {
    const ids = idsUnfoldedBy(control.getAttribute('data-onclick') ?? '');
    const parts = ids.flatMap((id) => card.getElementById(id) ?? []);
    if (parts.length > 0) makeUnfolding(control, parts);
  }
  return card;
}

/** A link must never take the learner off the card, or to one of the app's own addresses. */
function leadOutside(link: Element): void {
  if (/^(?:https?:\/\/|mailto:)/i.test(link.getAttribute('href') ?? '')) {
    link.setAttribute('target', '_blank');
    link.setAttribute('rel', 'noopener noreferrer');
  } else link.removeAttribute('href');
}
