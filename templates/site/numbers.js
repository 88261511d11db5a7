// Reads the numbers of rulers, centuries and meetings: 14, XIV, 14th, XIVe and fourteenth are all the same.

const largestNumber = 399;
const ordinalEnding = '(?:st|nd|rd|th|er|re|ere|e|eme|ieme)';
const inDigits = new RegExp(`^([1-9]\\d*)${ordinalEnding}?$`);
const romanOrdinal = new RegExp(`^([ivx]+)${ordinalEnding}$`);

// Each line counts from one.
const ordinalWords = [
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth ' +
    'fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twentyfirst',
  'premier deuxieme troisieme quatrieme cinquieme sixieme septieme huitieme neuvieme dixieme onzieme douzieme ' +
    'treizieme quatorzieme quinzieme seizieme dixseptieme dixhuitieme dixneuvieme vingtieme vingtetunieme',
  'premiere seconde',
  'unieme',
  'prvo drugo tretje',
  'prvo drugo trece',
];
// Slovenian and Serbian ordinals are one of these stems with one of these endings.
const ordinalStems = [
  'prv drug tretj cetrt pet sest sedm osm devet deset enajst dvanajst trinajst stirinajst ' +
    'petnajst sestnajst sedemnajst osemnajst devetnajst dvajset enaindvajset',
  'prv drug trec cetvrt pet sest sedm osm devet deset jedanaest dvanaest trinaest cetrnaest ' +
    'petnaest sesnaest sedamnaest osamnaest devetnaest dvadeset dvadesetprv',
];
const stemEndings = ['i', 'a', 'o', 'ega', 'em', 'og', 'eg', 'om'];

/** @type {Map<string, number>} */
const numbersInWords = new Map();

/** @param {string[]} lines @param {string} ending */
function addOrdinals(lines, ending = '') {
  for (const line of lines) line.split(' ').forEach((word, i) => numbersInWords.set(word + ending, i + 1));
}

addOrdinals(ordinalWords);
for (const ending of stemEndings) addOrdinals(ordinalStems, ending);

// An ordinal of several words starts with one of these.
const tens = 'twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred|' +
  'dix|vingt|trente|quarante|cinquante|soixante|cent|(?:dva|tri|cetr|pe|sez|sedam|osam|deve)deset';
const tensAndNextWord = new RegExp(`\\b(?:(?:${tens}) (?:et |and )?)+(\\S+)`, 'g');

/**
 * Joins the words of an ordinal into one, so that the twenty-first is not taken for the first.
 * @param {string} folded @returns {string}
 */
function withOrdinalsJoined(folded) {
  return folded.replace(tensAndNextWord, (all, last) => (numbersInWords.has(last) ? all.replaceAll(' ', '') : all));
}

/** @param {number} digit @param {string} letters for one, five and ten @returns {string} */
function romanDigit(digit, [one, five, ten]) {
  if (digit === 9) return one + ten;
  if (digit === 4) return one + five;
  return (digit >= 5 ? five : '') + one.repeat(digit % 5);
}

/** @param {number} number @returns {string} in small letters */
function roman(number) {
  return 'c'.repeat(number / 100) + romanDigit(Math.floor(number / 10) % 10, 'xlc') + romanDigit(number % 10, 'ivx');
}

const romanNumbers = new Map(Array.from({length: largestNumber}, (_, i) => [roman(i + 1), i + 1]));
// Alone, these are initials.
romanNumbers.delete('l');
romanNumbers.delete('c');

/** Arabic and Persian digits each count from a multiple of 16 in Unicode. @param {string} word @returns {string} */
function withWesternDigits(word) {
  return word.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, digit => String(digit.charCodeAt(0) % 16));
}

/**
 * @param {string} word folded
 * @param {(numeral: string) => boolean} isNumeral tells a Roman numeral from a word such as Xi or vie
 * @returns {number} 0 if the word is no number
 */
function numberOf(word, isNumeral) {
  const digits = Number(withWesternDigits(word).match(inDigits)?.[1] ?? 0);
  if (digits) return digits <= largestNumber ? digits : 0;
  const numeral = word.match(romanOrdinal)?.[1] ?? word;
  if (romanNumbers.has(numeral) && isNumeral(numeral)) return romanNumbers.get(numeral) ?? 0;
  return numbersInWords.get(word) ?? 0;
}

/** A record writes a Roman numeral in capitals. @param {string} word of the text @param {string} text */
function writtenNumber(word, text) {
  return numberOf(word, numeral => new RegExp(`(?<!\\p{L})${numeral.toUpperCase()}(?!\\p{Lu})`, 'u').test(text));
}

/** A reader may type one in small letters, but means the French word by vie. @param {string} word @param {string} text */
function typedNumber(word, text) {
  return numberOf(word, () => word !== 'vie' || text.includes('VIe'));
}
