import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian numbers, each given as `[bytes, value]`. */
const numbers = (...fields) =>
  Buffer.concat(
    fields.map(([bytes, value]) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );

/** A zip archive of `{ name: text }`. `sizeOf` gives the size that an entry claims. */
export function zip(files, { stored = false, sizeOf = (bytes) => bytes.length } = {}) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const [path, text] of Object.entries(files)) {
    const name = Buffer.from(path);
    const bytes = Buffer.from(text);
    const packed = stored ? bytes : deflateRawSync(bytes);
    const method = numbers([2, 20], [2, 0], [2, stored ? 0 : 8], [4, 0]);
    const sizes = numbers([4, crc32(bytes)], [4, packed.length], [4, sizeOf(bytes)], [2, name.length], [2, 0]);
    const body = Buffer.concat([numbers([4, 0x04034b50]), method, sizes, name, packed]);
    directory.push(numbers([4, 0x02014b50], [2, 20]), method, sizes, numbers([6, 0], [4, 0], [4, offset]), name);
    bodies.push(body);
    offset += body.length;
  }
  const list = Buffer.concat(directory);
  const end = numbers(
    [4, 0x06054b50],
    [4, 0],
    [2, bodies.length],
    [2, bodies.length],
    [4, list.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...bodies, list, end]);
}

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const links = (list) =>
  `<Relationships>${list.map(([kind, target], i) => `<Relationship Id="r${i}" Type="x/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/** The values of a cell's `s`. */
export const style = { padded: 1, time: 2, date: 3, struck: 4 };
const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00"/></numFmts>
<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="16"/>
<xf fontId="1"/></cellXfs></styleSheet>`;

/**
 * The parts of a workbook of `{ name: { rows, merged, state } }`. A cell is a string, which is shared, a number, or
 * `[attributes, XML]`.
 */
export function workbookParts(sheets) {
  const strings = [];
  const cellXml = (cell, reference) => {
    if (cell === '') return '';
    if (Array.isArray(cell)) return `<c r="${reference}" ${cell[0]}>${cell[1]}</c>`;
    if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
    return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  };
  const rowXml = (cells, i) =>
    `<row r="${i + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (i + 1))).join('')}</row>`;
  const entries = Object.entries(sheets);
  const parts = entries.map(([, { rows, merged = [] }], i) => [
    `xl/worksheets/${i}.xml`,
    `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`,
  ]);
  const listed = entries.map(
    ([name, { state = 'visible' }], i) => `<sheet name="${name}" state="${state}" r:id="r${i}"/>`,
  );
  return {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...parts.map(([part]) => ['worksheet', `/${part}`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': styles,
    ...Object.fromEntries(parts),
  };
}

export const workbook = (sheets) => zip(workbookParts(sheets));
