// Takes a text apart into words, as words.go of the index does.

/**
 * @typedef {object} Wording the folded words of a form or a description
 * @property {string} text as it is written
 * @property {string} folded
 * @property {string[]} words
 * @property {string[]} elided those after apostrophes, as histoire in l'histoire
 * @property {string[]} compounds those with hyphens, each as one word, as vietnam for Viet-Nam
 */

// The scripts that may run words together.
const unspacedRanges = '\\u0e00-\\u109f\\u1100-\\u11ff\\u1780-\\u17ff\\u3000-\\u9fff\\u{20000}-\\u{3ffff}';
const unspacedCharacter = new RegExp(`[${unspacedRanges}]`, 'u');
const wordOrRun = new RegExp(`[${unspacedRanges}]+|[^ ${unspacedRanges}]+`, 'gu');
const spaceInRun = new RegExp(`(?<=[${unspacedRanges}]) (?=[${unspacedRanges}])`, 'gu');
// words.go has the twins of these two patterns.
const elision = /\p{L}['’]([\p{L}\p{M}]{2,})/gu;
const hyphenated = /[\p{L}\p{M}'’]+(?:[-‐‑][\p{L}\p{M}'’]+)+/gu;

/**
 * Words are also parted where an unspaced script starts or ends. An ordinal such as twenty-first is one word.
 * @param {string} folded @returns {string[]}
 */
function wordsOf(folded) {
  return withOrdinalsJoined(folded).match(wordOrRun) ?? [];
}

/** @type {Map<string, string>} */
const foldedWords = new Map();

/** As fold, but each different word is folded only once. @param {string} text @returns {string} */
function foldByWords(text) {
  const words = text.split(' ').map(word => {
    if (!foldedWords.has(word)) foldedWords.set(word, fold(word));
    return foldedWords.get(word);
  });
  return words.filter(Boolean).join(' ');
}

/** @param {string} word @returns {string} */
function withoutHyphens(word) {
  return word.replace(/[-‐‑]/g, '');
}

/** @param {string} text @returns {Wording} */
function readWording(text) {
  // Most texts have neither mark inside a word, and are spared the slow patterns.
  const elisions = /['’]/.test(text) ? [...text.matchAll(elision)] : [];
  const compounds = /\D[-‐‑]/.test(text) ? text.match(hyphenated) ?? [] : [];
  const folded = foldByWords(text);
  return {
    text,
    folded,
    words: wordsOf(folded.replace(spaceInRun, '')),
    elided: elisions.map(([, word]) => foldByWords(word)),
    compounds: compounds.map(word => foldByWords(withoutHyphens(word))),
  };
}

/** @param {string} text @returns {string[]} all the folded words that it is found by */
function findingWords(text) {
  const {words, elided, compounds} = readWording(text);
  return [...words, ...elided, ...compounds];
}
