// Takes what a reader typed apart into terms.

/**
 * @typedef {object} Term
 * @property {string} word folded
 * @property {string} numeral the same number in the other numerals, or ''
 * @property {boolean} unspaced it may stand anywhere inside a word
 */
/** @typedef {{terms: Term[], folded: string, joined: string, identifier: TypedIdentifier}} Query */

// The scripts that may run words together. form.go of the index has the same ranges.
const unspacedRanges = '\\u0e00-\\u109f\\u1100-\\u11ff\\u1780-\\u17ff\\u3000-\\u9fff\\u{20000}-\\u{3ffff}';
const unspacedCharacter = new RegExp(`[${unspacedRanges}]`, 'u');
const wordOrRun = new RegExp(`[${unspacedRanges}]+|[^ ${unspacedRanges}]+`, 'gu');
const mostTerms = 12;

/** @param {string} folded @returns {string[]} its words, also parted where an unspaced script starts or ends */
function wordsOf(folded) {
  return folded.match(wordOrRun) ?? [];
}

/** @param {number} number below 400 @returns {string} */
function roman(number) {
  /** @param {number} digit @param {string} letters for one, five and ten */
  const spell = (digit, [one, five, ten]) => (digit === 9 ? one + ten : digit === 4 ? one + five
    : (digit >= 5 ? five : '') + one.repeat(digit % 5));
  return 'c'.repeat(number / 100) + spell(Math.floor(number / 10) % 10, 'xlc') + spell(number % 10, 'ivx');
}

/** @type {Map<string, string>} both ways; larger numbers do not number rulers, centuries or meetings */
const otherNumerals = new Map();
for (let number = 1; number < 400; number++) {
  otherNumerals.set(String(number), roman(number)).set(roman(number), String(number));
}

/** @param {string} word folded @returns {Term} */
function termOf(word) {
  const number = word.match(/^(\d+|[ivx]{2,})(?:st|nd|rd|th|er|e|eme)?$/)?.[1] ?? word;
  return {word, numeral: otherNumerals.get(number) ?? '', unspaced: unspacedCharacter.test(word)};
}

/** @param {Term} term @returns {string[]} */
function spellings(term) {
  return term.numeral ? [term.word, term.numeral] : [term.word];
}

/** @param {string} word @returns {boolean} whether it may be initials, as JK is */
function mayBeInitials(word) {
  return /^\p{Ll}{2,4}$/u.test(word);
}

/** @param {string} text @returns {Query} */
function readQuery(text) {
  const folded = fold(text);
  return {
    terms: wordsOf(folded).slice(0, mostTerms).map(termOf),
    folded,
    joined: folded.replaceAll(' ', ''),
    identifier: readIdentifier(text.trim()),
  };
}
