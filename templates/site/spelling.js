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
  // How many letters of each word one slip accounts for.
  const skips = [[1, 1], [0, 1], [1, 0]];
  if (a[i] === b[i + 1] && a[i + 1] === b[i]) skips.push([2, 2]);
  return 1 + Math.min(...skips.map(([ofA, ofB]) => slipsBetween(a.slice(i + ofA), b.slice(i + ofB), most - 1)));
}

/**
 * A short word is one slip away from many that look nothing like it.
 * @param {Term} term @param {boolean} isConfirmed another typed word matches as it is @returns {number}
 */
function allowedSlips({word, unspaced}, isConfirmed) {
  const letters = word.length + (isConfirmed ? 1 : 0);
  if (unspaced || letters < 4 || /\d/.test(word)) return 0;
  return letters < 8 ? 1 : 2;
}

/** @param {string} typed @param {string} word @returns {boolean} whether it starts the word, but for one slip inside */
function startsWithSlip(typed, word) {
  const longEnough = 6;
  const start = word.slice(0, typed.length);
  return typed.length >= longEnough && typed.at(-1) === start.at(-1) && slipsBetween(typed, start, 1) === 1;
}

/**
 * @param {string} typed @param {string[]} words @param {number} most slips
 * @returns {{word: string, slips: number}[]} the nearest first
 */
function nearWords(typed, words, most) {
  if (most === 0) return [];
  const near = words.flatMap(word => {
    const slips = slipsBetween(typed, word, most);
    if (slips > 0 && slips <= most) return {word, slips};
    // A word that is still being typed counts as one slip more.
    return startsWithSlip(typed, word) ? {word, slips: 2} : [];
  });
  return near.sort((a, b) => a.slips - b.slips);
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
  const [forward, backward] = /** @type {WordFiles[]} */ (await loadSearch('words'));
  /** @param {WordFiles} files @param {string} text */
  const fileOf = (files, text) => files.filter(([first]) => hex(first) <= hex(text)).slice(-1);
  const files = [...fileOf(forward, word), ...fileOf(backward, backwards(word))];
  return files.map(([, name, size]) => ({name: `words/${name}`, size}));
}

/**
 * @param {string} typed @param {Shard[]} files of the vocabulary @param {number} most slips
 * @returns {Promise<string[]>} the nearest first, and of those the commonest
 */
async function corrections(typed, files, most) {
  /** @type {Map<string, number>} */
  const commonness = new Map();
  for (const {name} of files) {
    const text = /** @type {string} */ (await loadSearch(name));
    for (const [, word, digit] of text.matchAll(/(\D+)(\d)/g)) {
      commonness.set(name.startsWith('words/b') ? backwards(word) : word, Number(digit));
    }
  }
  return nearWords(typed, [...commonness.keys()], most)
    .sort((a, b) => a.slips - b.slips || Number(commonness.get(b.word)) - Number(commonness.get(a.word)))
    .map(near => near.word);
}
