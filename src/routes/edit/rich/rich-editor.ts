import { inHtmlSource, type Format, type Style } from '$lib/features/edit/insert';
import Squire from 'squire-rte';
import { fromEditable, toEditable, type Editable } from './editable-html';

const TAGS: Record<Style, string> = {
  bold: 'B',
  italic: 'I',
  underline: 'U',
  subscript: 'SUB',
  superscript: 'SUP',
};
const OPPOSITES: Record<string, string> = { SUB: 'SUP', SUP: 'SUB' };

/** One field, edited as it looks. */
export class RichEditor {
  #squire: Squire;
  #root: HTMLElement;
  #spellings: Editable['spellings'] = new Map();
  #html: string | undefined;

  constructor(
    root: HTMLElement,
    on: { change(html: string): void; draw(): void; styles(active: Format['kind'][]): void },
  ) {
    this.#root = root;
    // Added first, since Squire passes over a key that has been handled.
    root.addEventListener('keydown', (event) => this.#deleteFormula(event));
    const squire = new Squire(root, {
      addLinks: false,
      sanitizeToDOMFragment: (html) => toEditable(html, true).content,
    });
    this.#squire = squire;
    // It would resize a stand-in, and not the picture that is written back.
    squire._imageResizer.destroy();
    for (const key of ['Tab', 'Shift-Tab']) squire.setKeyHandler(key, null);
    squire.addEventListener('input', () => {
      const html = fromEditable(root, this.#spellings);
      if (html !== this.#html) on.change((this.#html = html));
      on.draw();
    });
    squire.addEventListener('pathChange', () => {
      const tags = Object.entries({ ...TAGS, bullets: 'UL', numbers: 'OL' });
      on.styles(tags.flatMap(([kind, tag]) => (squire.hasFormat(tag) ? [kind as Style] : [])));
    });
  }

  /** Squire's own `setHTML` would tidy away the markup that it does not know. */
  show(html: string): void {
    if (html === this.#html) return;
    const { content, spellings } = toEditable(html);
    [this.#html, this.#spellings] = [html, spellings];
    this.#squire.modifyDocument(() => {
      this.#squire.setHTML('');
      if (content.firstChild) this.#root.replaceChildren(content);
      // Undo would otherwise go back as far as the empty field.
      Object.assign(this.#squire, { _undoIndex: -1, _undoStackLength: 0, _isInUndoState: false });
      this.#squire.moveCursorToEnd().saveUndoState();
    });
  }

  /** Selects by places in the text of a field that has only lines, as a text box counts them. */
  select(start: number, end: number): void {
    const point = (place: number): [Node, number] => {
      for (const line of this.#root.children) {
        const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        for (let text = texts.nextNode(); text instanceof Text; text = texts.nextNode()) {
          if (place <= text.length) return [text, place];
          place -= text.length;
        }
        if (place-- === 0) return [line, 0];
      }
      this.#root.append(this.#squire.createDefaultBlock());
      return [this.#root.lastChild ?? this.#root, 0];
    };
    const range = document.createRange();
    range.setStart(...point(start));
    range.setEnd(
      ...(end === start ? ([range.startContainer, range.startOffset] as const) : point(end)),
    );
    this.#squire.focus().setSelection(range);
  }

  selectedText(): string {
    return this.#squire.getSelectedText();
  }

  selectNode(node: Node): void {
    const range = document.createRange();
    range.selectNode(node);
    this.#squire.setSelection(range);
  }

  apply(format: Format): void {
    const squire = this.#squire.focus();
    switch (format.kind) {
      case 'bullets':
        return void (squire.hasFormat('UL') ? squire.removeList() : squire.makeUnorderedList());
      case 'numbers':
        return void (squire.hasFormat('OL') ? squire.removeList() : squire.makeOrderedList());
      case 'clear':
        return void squire.removeAllFormatting();
      case 'colour':
        return void squire.setTextColor(format.colour ?? null);
      case 'link':
        return void squire.makeLink(format.address);
      case 'cloze':
        return this.#hide(format.number);
      case 'formula':
      case 'file':
        return this.#insert(inHtmlSource('', format), format.kind === 'formula');
      default: {
        const tag = TAGS[format.kind];
        const opposite = OPPOSITES[tag] ? { tag: OPPOSITES[tag] } : null;
        if (squire.hasFormat(tag)) squire.changeFormat(null, { tag });
        else squire.changeFormat({ tag }, opposite);
      }
    }
  }

  destroy(): void {
    this.#squire.destroy();
  }

  /** Squire knows no inline piece that cannot be typed into, and would put the caret inside it. */
  #deleteFormula(event: KeyboardEvent): void {
    const caret = this.#squire.getSelection();
    if (!['Backspace', 'Delete'].includes(event.key) || !caret.collapsed) return;
    const formula = [...this.#root.querySelectorAll('.formula')].find((one) => {
      const gap = caret.cloneRange();
      const side = event.key === 'Backspace' ? -1 : 1;
      if (caret.comparePoint(one, 0) !== side) return false;
      if (side < 0) gap.setStartAfter(one);
      else gap.setEndBefore(one);
      const between = gap.cloneContents();
      return (
        !between.textContent.replaceAll('\u200b', '') &&
        !between.querySelector('img, br, div, p, li')
      );
    });
    if (!formula) return;
    event.preventDefault();
    this.#squire.saveUndoState();
    const holder = document.createTextNode('\u200b');
    formula.replaceWith(holder);
    caret.setStart(holder, 1);
    caret.collapse(true);
    this.#squire.setSelection(caret);
  }

  #insert(html: string, replacesSelection: boolean): void {
    const range = this.#squire.saveUndoState().getSelection();
    if (replacesSelection) range.deleteContents();
    range.collapse(false);
    const { content } = toEditable(html, true);
    // The caret needs text to stand in after a piece that cannot be typed into.
    const after = content.appendChild(document.createTextNode('\u200b'));
    range.insertNode(content);
    range.selectNodeContents(after);
    range.collapse(false);
    this.#squire.setSelection(range);
  }

  #hide(number: number): void {
    const range = this.#squire.saveUndoState().getSelection();
    const { endContainer: last } = range;
    // A double click also selects the space after a word.
    if (last instanceof Text && /\s/.test(last.data[range.endOffset - 1] ?? '')) {
      range.setEnd(last, range.endOffset - 1);
    }
    const [end, closer] = [range.cloneRange(), document.createTextNode('}}')];
    end.collapse(false);
    end.insertNode(closer);
    range.insertNode(document.createTextNode(`{{c${number}::`));
    range.setStart(closer, closer.length);
    range.collapse(true);
    this.#squire.setSelection(range);
  }
}
