// Reduces text to what a search compares. testdata/folding.tsv has the cases that this and authority.Fold must pass.

// These are ignored without ending a word.
const silent = /[\p{Mn}\p{Me}\p{Cf}\u02b0-\u02ff'’‘`´]/u;
const wordCharacter = /[\p{L}\p{N}\p{Mc}]/u;

/** @param {string} character @returns {string} plain letters, a space for what parts words, or nothing */
function foldCharacter(character) {
  const small = [...character.toLowerCase()][0];
  if (small in siteData.folds) return siteData.folds[small];
  if (silent.test(small)) return '';
  if (!wordCharacter.test(small)) return ' ';
  const parts = small.normalize('NFKD');
  if (parts === small) return small;
  return Array.from(parts, part => foldCharacter(part).trim()).join('');
}

/** @param {string} text @returns {string} */
function fold(text) {
  const plain = Array.from(text.normalize('NFC'), foldCharacter).join('');
  return plain.replace(/dj+/g, 'd').replace(/ +/g, ' ').trim();
}

/** @param {string} text @returns {string} its UTF-8 in hexadecimal, which sorts as Go sorts the text */
function hex(text) {
  return Array.from(new TextEncoder().encode(text), byte => byte.toString(16).padStart(2, '0')).join('');
}
