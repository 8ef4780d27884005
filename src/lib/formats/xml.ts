import { Parser } from 'htmlparser2';

export type Attributes = Record<string, string | undefined>;

/** Calls `visit` as each element ends, with its own text and the names of those around it. */
export function walkXml(
  xml: string,
  visit: (name: string, attributes: Attributes, text: string, within: readonly string[]) => void,
): void {
  const names: string[] = [];
  const open: Attributes[] = [];
  let text = '';
  new Parser(
    {
      onopentag(name, attributes) {
        names.push(name.slice(name.indexOf(':') + 1));
        open.push(attributes);
        text = '';
      },
      ontext: (part) => (text += part),
      onclosetag() {
        visit(names.pop() ?? '', open.pop() ?? {}, text, names);
        text = '';
      },
    },
    { xmlMode: true },
  ).end(xml);
}
