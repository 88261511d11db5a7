/**
 * A form of a record, or one of its identifiers. A row with its first member alone says that more
 * descriptions have that word than are listed.
 * @typedef {[text: string, role?: number, address?: string, entity?: string, heading?: string, lang?: string,
 *   weight?: number, description?: string, scheme?: string, headingLang?: string]} Row
 */

/**
 * Turns a shard of the search index into rows. The scripts of every release read these,
 * so members may be added to a row, and none may change.
 * @param {{addresses: string, codes: string, words: string, cutWords: string}} shard
 * @returns {Row[]}
 */
function kazalkaRows(shard) {
  const headingRole = 0;
  const idRole = 3;
  const firstCode = ']'.charCodeAt(0);
  const addresses = shard.addresses.split(' ');
  const words = shard.words.split(' ');
  let newWords = 0;
  /** @param {string} code */
  const wordOf = code => words[code === '+' ? newWords++ : code.charCodeAt(0) - firstCode];

  /** @type {Row[]} */
  const rows = [];
  shard.codes.split(';').slice(1).forEach((record, i) => {
    const fields = record.split(',').slice(1).map(field => Array.from(field, wordOf));
    const [entity, weight, headingLang = ''] = fields[0];
    const heading = fields[1].join(' ');
    const description = fields[2].join(' ');
    /** @param {string} text @param {number} role @param {string} lang @param {string} scheme */
    const add = (text, role, lang, scheme) => {
      rows.push([text, role, addresses[i], entity, heading, lang, Number(weight), description, scheme, headingLang]);
    };
    add(heading, headingRole, headingLang, '');
    for (let at = 3; at < fields.length; at += 2) {
      const role = Number(fields[at][0]);
      const langOrScheme = fields[at].slice(1).join(' ');
      const text = fields[at + 1].join(' ');
      // An id that is also the name in the record's address is left out.
      if (role === idRole) add(text || addresses[i].slice(2), role, '', langOrScheme);
      else add(text, role, langOrScheme, '');
    }
  });
  for (const word of shard.cutWords.match(/\S+/g) ?? []) rows.push([word]);
  return rows;
}
