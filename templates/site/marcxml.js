// In a pack, a record's MARCXML is made from its tagged form. As files they
// would be too many, and in the page they would nearly double it.

/** @typedef {{tag: string, value: string, indicators: string[], subfields: {code: string, value: string}[]}} TaggedField */

/** Reads what marc.AppendTagged writes. A leader is the field LDR. @param {string} tagged @returns {TaggedField[]} */
function taggedFields(tagged) {
  /** @type {Record<string, string>} */
  const mnemonics = {dollar: '$', lcub: '{', '': ''};
  /** @param {string} text */
  const decode = text => text.replace(/\{(dollar|lcub|U\+[0-9A-F]+|)\}/g,
    (_, name) => mnemonics[name] ?? String.fromCodePoint(parseInt(name.slice(2), 16)));
  return tagged.split('\n').filter(Boolean).map(line => {
    const tag = line.slice(0, line.indexOf(' ')), rest = line.slice(tag.length + 1);
    if (!rest.includes('$')) return {tag, value: decode(rest), indicators: [], subfields: []};
    const [first, second, , , ...text] = rest;
    const subfields = text.join('').split('$').map(decode).map(([code, ...value]) => ({code, value: value.join('')}));
    return {tag, value: '', indicators: [first, second].map(indicator => indicator.replace('#', ' ')), subfields};
  });
}

/** The leader for a record that has none, as in render/marc/leader.go. @param {TaggedField[]} fields @returns {string} */
function suppliedLeader(fields) {
  /** @param {TaggedField | undefined} field @param {string} code */
  const subfield = (field, code) => field?.subfields.find(s => s.code === code)?.value ?? '';
  const label = fields.find(f => f.tag === '001' && f.subfields.length > 0);
  const hasDate = fields.some(f => f.tag === '100' && /^\d{8}/.test(subfield(f, 'a')));
  if (!label && !hasDate && !fields.some(f => /^2[0-8][0-8]$/.test(f.tag) && f.tag !== '260')) return '00000nz  a2200000n  4500';
  const note = fields.filter(f => f.tag === '310' || f.tag === '320').pop();
  const status = subfield(label, 'a').replace(/^r$/, 'd').match(/^[cdn]$/) ?? 'n';
  const type = subfield(label, 'b').match(/^[xyz]$/) ?? (note ? {310: 'y', 320: 'z'}[note.tag] : 'x');
  const entity = subfield(label, 'c').match(/^[a-l]$/) ?? ' ';
  return `00000${status}${type}  ${entity}2200000   450 `;
}

/** The twin of marc.AppendXML. @param {string} tagged as marc.AppendTagged writes it @returns {string} */
function marcXML(tagged) {
  /** @type {Record<string, string>} */
  const escapes = {'\t': '&#x9;', '\n': '&#xA;', '\r': '&#xD;', '"': '&#34;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;'};
  /** @param {string} text */
  const escape = text => text.replace(/[\0-\x1f"&'<>\ufffe\uffff]/g, character => escapes[character] ?? '\ufffd');
  /** @param {TaggedField} field */
  const element = ({tag, value, indicators, subfields}) => {
    if (subfields.length === 0) return `<controlfield tag="${escape(tag)}">${escape(value)}</controlfield>\n`;
    const inner = subfields.map(s => `<subfield code="${escape(s.code)}">${escape(s.value)}</subfield>`).join('');
    return `<datafield tag="${escape(tag)}" ind1="${escape(indicators[0])}" ind2="${escape(indicators[1])}">${inner}</datafield>\n`;
  };
  const supplied = '<?kazalka supplied?>';
  const fields = taggedFields(tagged);
  const leader = fields[0]?.tag === 'LDR' ? fields.shift()?.value : '';
  const id = fields.find(f => f.tag === '000' && f.value);
  const has001 = fields.some(f => f.tag === '001' && f.subfields.length === 0);

  let xml = id && has001 ? `<record id="${escape(id.value)}">\n` : '<record>\n';
  if (leader) xml += `<leader>${escape(leader.replace(/[^ -~]/gu, ' ').padEnd(24).slice(0, 24))}</leader>\n`;
  else xml += `${supplied}<leader>${suppliedLeader(fields)}</leader>\n`;
  if (id && !has001) xml += supplied + element({...id, tag: '001'});
  xml += fields.filter(f => f !== id).map(element).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n${xml}</record>\n</collection>\n`;
}

for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll('a[data-tagged]'))) {
  link.href = `data:application/xml,${encodeURIComponent(marcXML(link.dataset.tagged ?? ''))}`;
  link.hidden = false;
}
