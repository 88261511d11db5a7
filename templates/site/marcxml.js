// In a pack, a record's MARCXML is made from its tagged form. As files they
// would be too many, and in the page they would nearly double it.

/** @typedef {{tag: string, value: string, indicators: string[], subfields: {code: string, value: string}[]}} TaggedField */

/** Undoes the escapes of the tagged form, such as {dollar}. @param {string} text @returns {string} */
function untagged(text) {
  /** @type {Record<string, string>} */
  const mnemonics = {dollar: '$', lcub: '{', '': ''};
  return text.replace(/\{(dollar|lcub|U\+[0-9A-F]+|)\}/g,
    (_, name) => mnemonics[name] ?? String.fromCodePoint(parseInt(name.slice(2), 16)));
}

/** Reads a line that marc.AppendTagged writes. A leader is the field LDR. @param {string} line @returns {TaggedField} */
function taggedField(line) {
  const tag = line.slice(0, line.indexOf(' '));
  const rest = line.slice(tag.length + 1);
  if (!rest.includes('$')) return {tag, value: untagged(rest), indicators: [], subfields: []};

  const characters = [...rest]; // two indicators, a space, and the first $
  const indicators = characters.slice(0, 2).map(indicator => indicator.replace('#', ' '));
  const subfields = characters.slice(4).join('').split('$').map(text => {
    const [code, ...value] = untagged(text);
    return {code, value: value.join('')};
  });
  return {tag, value: '', indicators, subfields};
}

/** @param {TaggedField | undefined} field @param {string} code @returns {string} */
function subfieldOf(field, code) {
  return field?.subfields.find(s => s.code === code)?.value ?? '';
}

/** The leader for a record that has none, as in render/marc/leader.go. @param {TaggedField[]} fields @returns {string} */
function suppliedLeader(fields) {
  const label = fields.find(f => f.tag === '001' && f.subfields.length > 0); // COMARC's stands for a leader
  const hasUNIMARCDate = fields.some(f => f.tag === '100' && /^\d{8}/.test(subfieldOf(f, 'a')));
  const hasUNIMARCHeading = fields.some(f => /^2[0-8][0-8]$/.test(f.tag) && f.tag !== '260');
  const isMARC21 = !label && !hasUNIMARCDate && !hasUNIMARCHeading;
  if (isMARC21) return '00000nz  a2200000n  4500';

  const note = fields.filter(f => f.tag === '310' || f.tag === '320').pop();
  const impliedType = note ? {310: 'y', 320: 'z'}[note.tag] : 'x';
  const status = subfieldOf(label, 'a').replace(/^r$/, 'd').match(/^[cdn]$/) ?? 'n';
  const type = subfieldOf(label, 'b').match(/^[xyz]$/) ?? impliedType;
  const entity = subfieldOf(label, 'c').match(/^[a-l]$/) ?? ' ';
  return `00000${status}${type}  ${entity}2200000   450 `;
}

/** A character that XML cannot hold becomes U+FFFD. @param {string} text @returns {string} */
function inXML(text) {
  /** @type {Record<string, string>} */
  const escapes = {
    '\t': '&#x9;', '\n': '&#xA;', '\r': '&#xD;', '"': '&#34;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;',
  };
  return text.replace(/[\0-\x1f"&'<>\ufffe\uffff]/g, character => escapes[character] ?? '\ufffd');
}

/** @param {TaggedField} field @returns {string} */
function fieldInXML({tag, value, indicators, subfields}) {
  if (subfields.length === 0) return `<controlfield tag="${inXML(tag)}">${inXML(value)}</controlfield>\n`;
  const [first, second] = indicators.map(inXML);
  const inner = subfields.map(s => `<subfield code="${inXML(s.code)}">${inXML(s.value)}</subfield>`).join('');
  return `<datafield tag="${inXML(tag)}" ind1="${first}" ind2="${second}">${inner}</datafield>\n`;
}

/** The twin of marc.AppendXML. @param {string} tagged as marc.AppendTagged writes it @returns {string} */
function marcXML(tagged) {
  const supplied = '<?kazalka supplied?>'; // marks what the record itself lacks
  const fields = tagged.split('\n').filter(Boolean).map(taggedField);
  const leader = fields[0]?.tag === 'LDR' ? fields.shift()?.value : '';
  const id = fields.find(f => f.tag === '000' && f.value);
  const has001 = fields.some(f => f.tag === '001' && f.subfields.length === 0);

  let xml = '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n';
  xml += id && has001 ? `<record id="${inXML(id.value)}">\n` : '<record>\n';
  if (leader) xml += `<leader>${inXML(leader.replace(/[^ -~]/gu, ' ').padEnd(24).slice(0, 24))}</leader>\n`;
  else xml += `${supplied}<leader>${suppliedLeader(fields)}</leader>\n`;
  if (id && !has001) xml += supplied + fieldInXML({...id, tag: '001'});
  xml += fields.filter(f => f !== id).map(fieldInXML).join('');
  return `${xml}</record>\n</collection>\n`;
}

for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll('a[data-tagged]'))) {
  link.href = `data:application/xml,${encodeURIComponent(marcXML(link.dataset.tagged ?? ''))}`;
  link.hidden = false;
}
