// Takes what a reader typed apart into terms.

/**
 * @typedef {object} Term
 * @property {string} word folded
 * @property {string} listedAs what to look up in the index: the word itself, but twenty for twentyfirst
 * @property {number} number that it stands for, or 0
 * @property {boolean} unspaced it may stand anywhere inside a word
 * @property {boolean} mustBeWhole it may not be just the start of a word
 * @property {Map<string, boolean>} inflections see inflect
 */
/**
 * @typedef {object} Query
 * @property {Term[]} terms
 * @property {Term[][]} respellings the terms as they would be with other hyphens, apostrophes or spaces
 * @property {string} joined all the words as one
 * @property {TypedIdentifier} identifier
 */

const mostTerms = 12;
// A French or Italian article or preposition that leans on the next word.
const leaningWord = /(?<!\p{L})(?:l|d|qu|jusqu|all|dall|dell|nell|sull)['’](?=\p{L}{2})/giu;

/** @param {string} word folded @param {string} text all that was typed @returns {Term} */
function termOf(word, text = word) {
  const typed = foldByWords(text);
  const isAlone = !withOrdinalsJoined(typed).includes(' ');
  const joinedWords = typed.match(tensAndNextWord)?.find(words => withOrdinalsJoined(words) === word);
  const number = typedNumber(word, text);
  return {
    word,
    listedAs: joinedWords?.split(' ')[0] ?? word,
    number: isAlone && numbersInWords.has(word) ? 0 : number,
    unspaced: unspacedCharacter.test(word),
    mustBeWhole: false,
    inflections: inflect(word, isAlone),
  };
}

/** @param {string} text @returns {Term[]} */
function termsOf(text) {
  return wordsOf(fold(text)).slice(0, mostTerms).map(word => termOf(word, text));
}

/** @param {Term} term @returns {string[]} the starts of the words that the index may list it under */
function spellings({listedAs, number}) {
  return number ? [...new Set([listedAs, String(number), roman(number)])] : [listedAs];
}

/** @param {string} word @returns {boolean} whether it may be initials, as JK is */
function mayBeInitials(word) {
  return /^\p{Ll}{2,4}$/u.test(word);
}

/** @param {Term[]} terms @returns {Term[][]} with each two neighbours in turn as one, as childbirth for child birth */
function joinedPairs(terms) {
  return terms.slice(1).flatMap((second, i) => {
    const pair = terms[i].word + second.word;
    const mayBeOneWord = second.word.length > 1 && !second.unspaced && !/\d/.test(pair);
    if (!mayBeOneWord) return [];
    return [[...terms.slice(0, i), {...termOf(fold(pair)), mustBeWhole: true}, ...terms.slice(i + 2)]];
  });
}

/** @param {string} text @returns {Query} */
function readQuery(text) {
  const terms = termsOf(text);
  const respelt = [text.replace(hyphenated, withoutHyphens), text.replace(leaningWord, '')];
  return {
    terms,
    respellings: [...respelt.filter(other => other !== text).map(termsOf), ...joinedPairs(terms)],
    joined: fold(text).replaceAll(' ', ''),
    identifier: readIdentifier(text.trim()),
  };
}
