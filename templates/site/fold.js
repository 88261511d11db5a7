// The twin of authority.Fold. testdata/folding.tsv holds the cases that both must pass.

const silent = /[\p{Mn}\p{Me}\p{Cf}\u02b0-\u02ff'’‘`´]/u;
const wordCharacter = /[\p{L}\p{N}\p{Mc}]/u;

/** @param {string} character @returns {string} */
function foldCharacter(character) {
  const small = [...character.toLowerCase()][0];
  if (small in siteData.folds) return siteData.folds[small];
  if (silent.test(small)) return '';
  if (!wordCharacter.test(small)) return ' ';
  const parts = small.normalize('NFKD');
  return parts === small ? small : Array.from(parts, part => foldCharacter(part).trim()).join('');
}

/** @param {string} text @returns {string} */
function fold(text) {
  return Array.from(text.normalize('NFC'), foldCharacter).join('').replace(/dj+/g, 'd').replace(/ +/g, ' ').trim();
}
