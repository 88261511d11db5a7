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

/** @param {string} part of an address @returns {string} */
function decodedPart(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** @param {string} address @returns {string} its last part that has a digit, or else the very last */
function lastPart(address) {
  const otherFragment = /#(?!id-).*/; // #id- names a record in a pack
  const schemeAndHost = /^.*?:\/\/(?:[^/]*\/(?=.*[^/]))?/; // the host stays if nothing follows it
  const pageEnding = /(_[a-z2-7]{10})?(\.[A-Za-z]{2,6})?$/; // with the hash of our own addresses
  const path = address.replace(otherFragment, '').replace(schemeAndHost, '');
  const parts = (path.match(/[^/?&=#]+/g) ?? []).map(decodedPart);
  const last = parts.filter(part => /\d/.test(part)).at(-1) ?? parts.at(-1) ?? '';
  return last.replace(pageEnding, '');
}

/** @param {string} text @returns {string} n79021164 for the LCCN that is printed n 79-21164 */
function withFullSerial(text) {
  const [, prefix, year, serial] = text.match(/\b(n[bor]?|s[hj]|gf) *(\d\d|\d{4})-(\d{1,5})$/i) ?? [];
  return serial ? prefix + year + serial.padStart(6, '0') : text;
}

/**
 * The twin of the index's identifierKey. testdata/identifiers.tsv has the cases that both must pass.
 * @param {string} text @returns {{key: string, letters: string}}
 */
function splitIdentifier(text) {
  const bare = text.replace(agencyCode, '');
  const last = bare.includes('/') ? lastPart(bare) : bare;
  const word = fold(withFullSerial(last)).replaceAll(' ', '');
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

/** @param {Form} form of an identifier @returns {boolean} whether it is an id of the file itself */
function isOwnID({text, scheme}) {
  return !scheme && !text.includes('/') && !agencyCode.test(text);
}

/** @param {TypedIdentifier} typed @param {Form} form @returns {boolean} whether the reader said whose number it is */
function namesScheme(typed, {text, scheme}) {
  let names = ['id', 'records'];
  if (scheme) names = [fold(scheme)];
  else if (text.includes('/')) names = [fold(text).split(' ').slice(1, 3).join(' ')]; // the start of the host
  const words = `${typed.folded.replace(/(?<=\D)(?=\d)/g, ' ')} `;
  return names.some(name => words.includes(`${name} `));
}

/** @param {TypedIdentifier} typed @param {Form} form @returns {'sure' | 'possible' | ''} */
function matchIdentifier(typed, form) {
  const {key, letters} = splitIdentifier(form.text);
  if (key !== typed.key) return '';
  if (!/\d/.test(key)) return typed.isAddress ? 'sure' : '';
  const isNamed = namesScheme(typed, form);
  if (letters ? typed.letters.endsWith(letters) : isNamed) return 'sure';
  if (isNamed && form.scheme) return 'possible';
  const hasOtherLetters = letters && typed.letters && !isNamed;
  if (hasOtherLetters) return '';
  const areBothBare = !letters && !typed.letters && !typed.isAddress;
  return key.length >= distinctDigits || areBothBare ? 'possible' : '';
}
