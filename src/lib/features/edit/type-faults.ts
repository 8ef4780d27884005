import type { NoteType, Template } from '../../collection/note-type';

export interface Fault {
  /** Absent if it is not in a template. */
  templateKey?: string;
  side?: 'front' | 'back' | 'css';
  /** Where it starts in that text, from 0. */
  at: number;
  /** Says where it is, and what is wrong. */
  message: string;
}

type Slip = { at: number; what: string };

const SPECIAL_FIELDS = /^(FrontSide|Tags|Type|Deck|Subdeck|Card|CardFlag|CardID|c\d+)$/;
const TAG = /<!--[^]*?-->|\{\{\{?([^{}]*)\}\}\}?|\{\{/g;

function templateSlips(source: string, names: readonly string[]): Slip[] {
  const slips: Slip[] = [];
  const open: { name: string; at: number }[] = [];
  for (const { 0: tag, 1: written, index: at } of source.matchAll(TAG)) {
    const inside = written?.trim();
    if (tag === '{{') slips.push({ at, what: '{{ is not closed with }}.' });
    if (inside === undefined || /^[!=]/.test(inside)) continue;
    const name = (
      /^[#^/]/.test(inside) ? inside.slice(1) : (inside.split(':').at(-1) ?? '')
    ).trim();
    if (inside.startsWith('/')) {
      const last = open.pop();
      if (!last) slips.push({ at, what: `${tag} closes nothing. Put {{#${name}}} before it.` });
      else if (last.name !== name) slips.push({ at, what: `${tag} should be {{/${last.name}}}.` });
      continue;
    }
    if (/^[#^]/.test(inside)) open.push({ name, at });
    const isFilterAlone = name === '' && inside.endsWith(':');
    if (!names.includes(name) && !SPECIAL_FIELDS.test(name) && !isFilterAlone) {
      slips.push({ at, what: `There is no field “${name}”. The fields are ${names.join(', ')}.` });
    }
  }
  return [
    ...slips,
    ...open.map(({ name, at }) => ({ at, what: `{{/${name}}} is missing after this.` })),
  ];
}

function frontSlips({ front }: Template, { kind, fields }: NoteType): Slip[] {
  const [first] = fields;
  const tags = Array.from(front.matchAll(TAG), ([, inside = '']) =>
    inside.split(':').map((part) => part.trim()),
  );
  const asked = tags.filter((parts) => fields.some(({ name }) => name === parts.at(-1)));
  if (kind === 'cloze' && !asked.some((parts) => parts.includes('cloze'))) {
    return [
      { at: 0, what: `A cloze type needs a tag such as {{cloze:${first?.name}}} on its front.` },
    ];
  }
  return asked.length > 0
    ? []
    : [{ at: 0, what: `The front needs a field, such as {{${first?.name}}}.` }];
}

function cssSlips(css: string): Slip[] {
  const open: number[] = [];
  for (const { 0: sign, index: at } of css.matchAll(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'|[{}]/g)) {
    if (sign === '{') open.push(at);
    else if (sign === '}' && open.pop() === undefined) return [{ at, what: '} closes nothing.' }];
  }
  return open.slice(-1).map((at) => ({ at, what: '{ is not closed with }.' }));
}

/** Why a field cannot have this name, or nothing if it can. */
export function fieldNameFault(name: string, others: readonly string[]): string {
  if (name === '') return 'A field needs a name.';
  if (/[:{}"]|^[#^/!]/.test(name))
    return 'A field’s name cannot hold : { } or ", or begin with # ^ / or !.';
  if (SPECIAL_FIELDS.test(name)) return `Templates already use {{${name}}}. Choose another name.`;
  const isTaken = others.some((other) => other.toLowerCase() === name.toLowerCase());
  return isTaken ? `There is a field “${name}” already.` : '';
}

export function typeFaults(type: NoteType): Fault[] {
  const lineOf = (text: string, at: number): number => text.slice(0, at).split('\n').length;
  const names = type.fields.map(({ name }) => name);
  const faults: Fault[] = type.name.trim()
    ? []
    : [{ at: 0, message: 'The note type needs a name.' }];
  for (const [index, template] of type.templates.entries()) {
    const { key: templateKey, name } = template;
    if (!name.trim() || type.templates.findIndex((other) => other.name === name) < index) {
      faults.push({ templateKey, at: 0, message: `Card ${index + 1} needs a name of its own.` });
    }
    for (const side of ['front', 'back'] as const) {
      const slips = templateSlips(template[side], names);
      if (side === 'front' && slips.length === 0) slips.push(...frontSlips(template, type));
      for (const { at, what } of slips) {
        const message = `${name}, ${side}, line ${lineOf(template[side], at)}: ${what}`;
        faults.push({ templateKey, side, at, message });
      }
    }
  }
  for (const { at, what } of cssSlips(type.css)) {
    faults.push({ side: 'css', at, message: `Styling, line ${lineOf(type.css, at)}: ${what}` });
  }
  return faults;
}

/** An imported type can have slips that Anki lets pass. Those must not bar other changes. */
export function newFault(type: NoteType, opened: NoteType | undefined): Fault | undefined {
  const kindOf = ({ templateKey, side, message }: Fault): string =>
    [templateKey, side, message.replace(/^.*?line \d+:| The fields are .*/g, '')].join();
  const known = opened ? typeFaults(opened).map(kindOf) : [];
  return typeFaults(type).find((fault) => !known.includes(kindOf(fault)));
}
