// Finds the words that a mistyped one may stand for.

/** @typedef {[first: string, name: string, size: number][]} WordFiles */

/**
 * Counts letters that are wrong, missing or extra, and pairs that are swapped.
 * @param {string} a @param {string} b @param {number} most @returns {number} more than most, if they are more
 */
function slipsBetween(a, b, most) {
  if (a === b) return 0;
  if (most === 0 || Math.abs(a.length - b.length) > most) return most + 1;
  let i = 0;
  while (a[i] === b[i]) i++;
  const skips = [[1, 1], [0, 1], [1, 0], ...a[i] === b[i + 1] && a[i + 1] === b[i] ? [[2, 2]] : []];
  return 1 + Math.min(...skips.map(([ofA, ofB]) => slipsBetween(a.slice(i + ofA), b.slice(i + ofB), most - 1)));
}

/** @param {Term} term @returns {number} */
function allowedSlips({word, unspaced}) {
  if (unspaced || word.length < 3 || /\d/.test(word)) return 0;
  return word.length < 7 ? 1 : 2;
}

/** @param {Term} term @param {string[]} words @returns {{word: string, slips: number}[]} the nearest first */
function nearWords(term, words) {
  const most = allowedSlips(term), longEnough = 5;
  if (most === 0) return [];
  return words.flatMap(word => {
    const slips = slipsBetween(term.word, word, most);
    if (slips > 0 && slips <= most) return {word, slips};
    // A word that is still being typed counts as one slip more.
    const isBegun = term.word.length >= longEnough && slipsBetween(term.word, word.slice(0, term.word.length), 1) === 1;
    return isBegun ? {word, slips: 2} : [];
  }).sort((a, b) => a.slips - b.slips);
}

/** @param {string} word @returns {string} */
function backwards(word) {
  return [...word].reverse().join('');
}

/**
 * A word with one slip was either begun right or ended right.
 * @param {string} word @returns {Promise<Shard[]>} the files of the vocabulary for its start and for its end
 */
async function vocabularyFor(word) {
  const directions = /** @type {WordFiles[]} */ (await loadSearch('words'));
  return directions.flatMap((files, direction) => {
    const place = hex(direction === 0 ? word : backwards(word));
    return files.filter(([first]) => hex(first) <= place).slice(-1).map(([, name, size]) => ({name: `words/${name}`, size}));
  });
}

/** @param {Term} term @param {Shard[]} files @returns {Promise<string[]>} the likeliest first */
async function corrections(term, files) {
  /** @type {Map<string, number>} */
  const commonness = new Map();
  for (const {name} of files) {
    for (const [, word, digit] of /** @type {string} */ (await loadSearch(name)).matchAll(/(\D+)(\d)/g)) {
      commonness.set(name.startsWith('words/b') ? backwards(word) : word, Number(digit));
    }
  }
  const likelihood = (/** @type {{word: string}} */ near) => commonness.get(near.word) ?? 0;
  return nearWords(term, [...commonness.keys()]).sort((a, b) => a.slips - b.slips || likelihood(b) - likelihood(a))
    .map(near => near.word);
}
