// Finds the tag, indicators and subfield codes in a typed line. That serves only to colour and to name them:
// the core alone reads records, and a line in another layout is left plain.

/** @typedef {{kind: string, start: number, end: number}} BenchPiece */
/**
 * @typedef {object} BenchLine
 * @property {string} tag is empty if the line has none
 * @property {number} tagEnd
 * @property {number[]} indicators the place of each, or -1
 * @property {{code: string, start: number, valueStart: number}[]} subfields
 * @property {BenchPiece[]} pieces what is to be coloured, in order
 */

// A tag is followed by a space, by nothing, or by indicators and a subfield.
const tagAtStart = /^\s*=?(\d{3}|LDR)(?=\s|$|[\d#_\\]{0,2}\s*[$‡ǂ|])/;

/** @param {string} text @returns {BenchLine} */
function parseFieldLine(text) {
  /** @type {BenchLine} */
  const line = {tag: '', tagEnd: 0, indicators: [-1, -1], subfields: [], pieces: []};
  const head = tagAtStart.exec(text);
  const delimiter = /\$\$|[$‡ǂ|]/.exec(text);
  if (head) {
    line.tag = head[1];
    line.tagEnd = head[0].length;
    line.pieces.push({kind: 'tag', start: line.tagEnd - 3, end: line.tagEnd});
    const between = text.slice(line.tagEnd, delimiter?.index);
    const typed = between.trim();
    const isControl = !delimiter && line.tag < '010';
    if (typed && typed.length <= 2 && !isControl) {
      const start = line.tagEnd + between.indexOf(typed);
      const firstIsSpace = typed.length === 1 && delimiter !== null && between.startsWith('  ');
      line.indicators = firstIsSpace ? [-1, start] : [start, typed.length === 2 ? start + 1 : -1];
      line.pieces.push({kind: 'indicator', start, end: start + typed.length});
    }
  }
  // Without a tag, only a line that starts with a subfield is taken to continue a field.
  if (!delimiter) return line;
  if (!head && text.slice(0, delimiter.index).trim()) return line;
  const sign = delimiter[0];
  for (let start = delimiter.index; start >= 0; start = text.indexOf(sign, start + sign.length)) {
    const after = text.slice(start + sign.length, start + sign.length + 2);
    const isInANote = /^[368]/.test(line.tag) && line.subfields.length > 0;
    const looksLikeAPrice = text[start - 1] === ' ' && /^\d\d/.test(after); // as in "for $20"
    if (isInANote && looksLikeAPrice) continue;
    const code = /^[\p{L}\d]/u.exec(after)?.[0] ?? '';
    const valueStart = start + sign.length + code.length;
    line.subfields.push({code, start, valueStart});
    line.pieces.push({kind: 'code', start, end: valueStart});
  }
  return line;
}

/** Colours a handout's headings, fences and fields. @param {string} text a line @returns {BenchPiece[]} */
function markdownPieces(text) {
  if (/^#{1,6} /.test(text)) return [{kind: 'tag', start: 0, end: text.length}];
  if (/^(```|---$)/.test(text)) return [{kind: 'indicator', start: 0, end: text.length}];
  const isField = /^\d{3} /.test(text) && text.includes('$');
  return isField ? parseFieldLine(text).pieces : [];
}
