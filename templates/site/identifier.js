// Recognises an identifier in any usual spelling.

/**
 * @typedef {object} TypedIdentifier
 * @property {string} key
 * @property {string} letters those before the number, such as "viaf" or "n"
 * @property {string} folded all that was typed
 * @property {boolean} isAddress
 * @property {boolean} isLikely it looks like an identifier, and not like a name with dates
 */

const agencyCode = /^\s*\([^)]*\)/;
// A number with fewer digits could be a year, or a king's.
const distinctDigits = 5;

/** @param {string} address @returns {string} its last part that has a digit, or else the very last */
function lastPart(address) {
  const path = address.replace(/#(?!id-).*/, '').replace(/^.*?:\/\/(?:[^/]*\/(?=.*[^/]))?/, '');
  const parts = (path.match(/[^/?&=#]+/g) ?? []).map(part => {
    try {
      return decodeURIComponent(part);
    } catch {
      return part;
    }
  });
  const last = parts.filter(part => /\d/.test(part)).at(-1) ?? parts.at(-1) ?? '';
  return last.replace(/(_[a-z2-7]{10})?(\.[A-Za-z]{2,6})?$/, '');
}

/**
 * The twin of identifierKey in the index's identifier.go. testdata/identifiers.tsv holds the cases that both must pass.
 * @param {string} text @returns {{key: string, letters: string}}
 */
function splitIdentifier(text) {
  const bare = text.replace(agencyCode, ''), last = bare.includes('/') ? lastPart(bare) : bare;
  const printedLCCN = last.match(/\b(n[bor]?|s[hj]|gf) *(\d\d|\d{4})-(\d{1,5})$/i);
  const word = fold(printedLCCN ? printedLCCN[1] + printedLCCN[2] + printedLCCN[3].padStart(6, '0') : last).replaceAll(' ', '');
  const start = Math.max(0, word.search(/[1-9]/));
  return {key: word.slice(start), letters: word.slice(0, start).replaceAll('0', '')};
}

/** @param {string} text @returns {TypedIdentifier} */
function readIdentifier(text) {
  const isAddress = /^\S+[.:]\S*\/\S*$/.test(text);
  // A number, perhaps after an abbreviation: ISNI 0000 0001, n 79021164, (DE-588)118540238, COBISS.SI-ID 6208099.
  const isNumber = /^(\([^)]*\)|[A-Z][A-Z. -]*[ :=]+)?([a-z]{1,5}:? +)?\S*\d[\d -]*\w?$/.test(text);
  return {...splitIdentifier(text), folded: fold(text), isAddress, isLikely: isAddress || isNumber};
}

/** @param {TypedIdentifier} typed @param {string} value @param {string} scheme @returns {'sure' | 'possible' | ''} */
function matchIdentifier(typed, value, scheme) {
  const {key, letters} = splitIdentifier(value);
  if (key !== typed.key) return '';
  if (!/\d/.test(key)) return typed.isAddress ? 'sure' : '';
  // The record's own id has no scheme, and nor has an address that we do not know.
  const names = scheme ? [fold(scheme)] : value.includes('/') ? [fold(value).split(' ').slice(1, 3).join(' ')] : ['id', 'records'];
  const isNamed = names.some(name => typed.folded.split(/(?<=\D)(?=\d)/).join(' ').concat(' ').includes(`${name} `));
  if (letters ? typed.letters.endsWith(letters) : isNamed) return 'sure';
  if (isNamed && scheme) return 'possible';
  if (letters && typed.letters && !isNamed) return '';
  return key.length >= distinctDigits || !letters && !typed.letters && !typed.isAddress ? 'possible' : '';
}
