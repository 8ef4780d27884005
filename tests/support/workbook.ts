import { strToU8, zipSync } from 'fflate';

export const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
export const row = (...cells) => `<row>${cells.join('')}</row>`;

export function zipOf(files) {
  const entries = Object.entries(files).map(([name, content]) => [name, strToU8(content)]);
  return new Blob([zipSync(Object.fromEntries(entries))]);
}

/** An .xlsx file, from each sheet's name and XML. One named Secret is hidden. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const state = (name) => (name === 'Secret' ? 'hidden' : 'visible');
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${names.map((name) => `<sheet name="${name}" state="${state(name)}" r:id="${name}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': names
      .map((name) => `<Relationship Id="${name}" Target="${name}.xml"/>`)
      .join(''),
    'xl/sharedStrings.xml':
      '<sst><si><r><t>猫</t></r><r><t> &amp; 犬</t></r><rPh><t>ネコ</t></rPh></si></sst>',
    'xl/styles.xml':
      '<numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="12"/></cellXfs>',
    ...Object.fromEntries(
      names.map((name) => [`xl/${name}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
  });
}
