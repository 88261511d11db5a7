// Reads the numbers of rulers, centuries and meetings: 14, XIV, 14th, XIVe and fourteenth are all the same.

const largestNumber = 399;
const ordinalEnding = '(?:st|nd|rd|th|er|re|ere|e|eme|ieme)';
const inDigits = new RegExp(`^([1-9]\\d*)${ordinalEnding}?$`);
const romanOrdinal = new RegExp(`^([ivx]+)${ordinalEnding}$`);

// Each line counts from one.
const ordinalWords = [
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth ' +
    'fifteenth sixteenth seventeenth eighteenth nineteenth twentieth',
  'premier deuxieme troisieme quatrieme cinquieme sixieme septieme huitieme neuvieme dixieme onzieme douzieme ' +
    'treizieme quatorzieme quinzieme seizieme',
  'premiere seconde',
  'prvi drugi tretji cetrti peti sesti sedmi osmi deveti deseti',
  'prva druga tretja cetrta peta sesta sedma osma deveta deseta',
  'prvi drugi treci cetvrti',
  'prva druga treca cetvrta',
];
const numbersInWords = new Map(ordinalWords.flatMap(line => line.split(' ').map((word, i) => [word, i + 1])));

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

/**
 * @param {string} word folded
 * @param {(numeral: string) => boolean} isNumeral tells a Roman numeral from a word such as Xi or vie
 * @returns {number} 0 if the word is no number
 */
function numberOf(word, isNumeral) {
  const digits = Number(word.match(inDigits)?.[1] ?? 0);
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
