// In a pack, a record's MARCXML is made from its tagged form. As files they
// would be too many, and in the page they would nearly double it.

/** The twin of marc.AppendXML. @param {string} tagged as marc.AppendTagged writes it @returns {string} */
function marcXML(tagged) {
  /** @param {string} text */
  const decode = text => text.replace(/\{(dollar|lcub|U\+[0-9A-F]+|)\}/g,
    (_, name) => (name[0] === 'U' ? String.fromCodePoint(parseInt(name.slice(2), 16)) : {dollar: '$', lcub: '{'}[/** @type {'dollar' | 'lcub'} */ (name)] ?? ''));
  /** @type {Record<string, string>} */
  const escapes = {'\t': '&#x9;', '\n': '&#xA;', '\r': '&#xD;', '"': '&#34;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;'};
  /** @param {string} text */
  const escape = text => text.replace(/[\0-\x1f"&'<>\ufffe\uffff]/g, character => escapes[character] ?? '\ufffd');
  const elements = tagged.split('\n').filter(Boolean).map((line, i) => {
    const tag = escape(line.slice(0, line.indexOf(' '))), rest = line.slice(line.indexOf(' ') + 1);
    if (i === 0 && tag === 'LDR') return rest && `<leader>${escape(decode(rest))}</leader>\n`;
    if (!rest.includes('$')) return `<controlfield tag="${tag}">${escape(decode(rest))}</controlfield>\n`;
    const [first, second, , , ...text] = rest;
    const subfields = text.join('').split('$').map(decode).map(([code, ...value]) => `<subfield code="${escape(code)}">${escape(value.join(''))}</subfield>`);
    const [ind1, ind2] = [first, second].map(indicator => escape(indicator.replace('#', ' ')));
    return `<datafield tag="${tag}" ind1="${ind1}" ind2="${ind2}">${subfields.join('')}</datafield>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n<record>\n${elements.join('')}</record>\n</collection>\n`;
}

for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll('a[data-tagged]'))) {
  link.href = `data:application/xml,${encodeURIComponent(marcXML(link.dataset.tagged ?? ''))}`;
  link.hidden = false;
}
