// Chooses which shards a search reads, the likeliest first. Each choice may depend on what has been found so far.

/**
 * A needed shard is read even if there are results already. A useful one may wait for "More".
 * A spare one is left out if it would cost much.
 * @typedef {Shard & {need: 'needed' | 'useful' | 'spare'}} Step
 * @typedef {AsyncGenerator<Step, void, void>} Steps
 * @typedef {{term: Term, range: Shard[]}} TermRange a term with all the shards that list it
 */

// A word with no more shards than this is rare enough to be read whole.
const fewShards = 2;

/** @param {Shard[]} shards @param {Step['need']} need @returns {Step[]} */
function stepsOf(shards, need) {
  return shards.map(shard => ({...shard, need}));
}

/** @param {Search} search @returns {Step['need']} of a shard that matters little once something plain is found */
function needUntilFound(search) {
  return search.has(hitKinds.plain) ? 'spare' : 'needed';
}

/** @param {Search} search @param {string[]} starts @returns {Promise<Shard[]>} those of each in turn, each once */
async function shardsForEach(search, starts, areWholeWords = false) {
  const ranges = await Promise.all(starts.map(start => search.shardsFor(start, areWholeWords)));
  return [...new Set(ranges.flat())];
}

/** @param {Term} term @returns {boolean} whether a form that has it may be listed only under its other words */
function mayBeUnlisted(term) {
  return term.number > 0 || /^[a-z]$/.test(term.word);
}

/** @param {TermRange} a @param {TermRange} b @returns {number} the better one to search by is first */
function compareRarity(a, b) {
  return Number(mayBeUnlisted(a.term)) - Number(mayBeUnlisted(b.term)) ||
    a.range.length - b.range.length ||
    b.term.word.length - a.term.word.length;
}

/** @param {Search} search @param {Term[]} terms @returns {Promise<TermRange[]>} the rarest first */
async function byRarity(search, terms) {
  const ranges = terms.map(async term => ({term, range: await shardsForEach(search, spellings(term))}));
  return (await Promise.all(ranges)).sort(compareRarity);
}

/**
 * The shards of any one term hold every form that has them all. Where those
 * are several, the ones for the terms together are likeliest.
 * @param {Search} search @param {Term[]} terms @returns {Promise<{likely: Shard[], range: Shard[]}>}
 */
async function shardsForAll(search, terms) {
  const [{term, range}] = await byRarity(search, terms);
  if (range.length < 2) return {likely: range, range};
  const others = terms.filter(other => other !== term);
  const sequels = [others.map(other => other.word).join(' '), ...others.flatMap(spellings)];
  const keys = [
    ...spellings(term).flatMap(word => sequels.map(sequel => `${word} ${sequel}`.trim())),
    ...others.map(other => `${other.word} ${term.word}`),
  ];
  const ranges = await Promise.all(keys.map(key => search.shardsFor(key)));
  const likelyRanges = range.length <= fewShards ? [ranges[0], range] : ranges;
  const likely = likelyRanges.flatMap(shards => (shards.length <= fewShards ? shards : shards.slice(0, 1)));
  return {likely, range: [...ranges.flat(), ...range]};
}

/** @param {Term} term @returns {string} the start that it has with any ending */
function stemOf(term) {
  let stem = term.word;
  for (const word of term.inflections.keys()) {
    while (!word.startsWith(stem)) stem = stem.slice(0, -1);
  }
  return stem;
}

/**
 * @param {Search} search
 * @returns {Promise<Shard[]>} those that hold every form that has the terms with any endings, the likeliest first
 */
async function shardsForEndings(search) {
  const {terms} = search.query;
  if (terms.every(term => term.inflections.size === 0)) return [];
  const ranges = (await byRarity(search, terms)).map(async ({term, range}) => {
    const inflected = await shardsForEach(search, [...term.inflections.keys()], true);
    return {term, range: [...new Set([...inflected, ...range])]};
  });
  const [{term, range}] = (await Promise.all(ranges)).sort(compareRarity);
  if (range.length <= fewShards) return range;
  const words = [...term.inflections.keys(), term.word];
  const stems = terms.filter(other => other !== term).map(stemOf);
  const together = await shardsForEach(search, words.flatMap(word => stems.map(stem => `${word} ${stem}`)));
  return [...new Set([...together, ...range])];
}

/** @param {Search} search @returns {Steps} */
async function* plan(search) {
  const {terms, identifier} = search.query;
  if (terms.length === 0) return;
  const isLongNumber = /\d/.test(identifier.key) && identifier.key.length >= distinctDigits;
  if (identifier.isAddress || (identifier.isLikely && isLongNumber)) {
    yield* stepsOf((await search.shardsFor(identifier.key)).slice(0, fewShards), 'needed');
    if (identifier.isAddress || search.hasTheName()) return;
  }
  yield* planForms(search);
  search.hasReadForms = true;
  if (identifier.isLikely || isLongNumber) {
    yield* stepsOf((await search.shardsFor(identifier.key)).slice(0, 1), needUntilFound(search));
  }
  if (terms.length > 1) yield* planEachTerm(search);
  if (!search.has(hitKinds.plain)) yield* planFurther(search);
  yield* planRespellings(search);
}

/** For the forms that have all the terms. @param {Search} search @returns {Steps} */
async function* planForms(search) {
  const {likely, range} = await shardsForAll(search, search.query.terms);
  for (const shard of likely) yield {...shard, need: search.hasTheName() || search.hasMany() ? 'useful' : 'needed'};
  // A heading that is the typed word but for its ending belongs on the first page.
  const inflected = await shardsForEndings(search);
  for (const shard of inflected.slice(0, fewShards)) {
    yield {...shard, need: search.hasSlip() ? 'spare' : needUntilFound(search)};
  }
  yield* stepsOf(range, 'useful');
  yield* stepsOf(inflected, search.query.terms.length === 1 ? 'useful' : 'spare');
}

/**
 * A typed word may be initials, from the description, or half a word.
 * Then the form is listed only under the other words, or under both halves as one.
 * @param {Search} search @returns {Steps}
 */
async function* planEachTerm(search) {
  const {terms, joined} = search.query;
  const rare = (await byRarity(search, terms)).filter(({range}) => range.length <= fewShards);
  for (const shard of rare.flatMap(({range}) => range)) {
    yield {...shard, need: search.hasSlip() ? 'spare' : needUntilFound(search)};
  }
  if (!search.has(hitKinds.helped) && !search.hasSlip()) {
    yield* stepsOf((await search.shardsFor(joined)).slice(0, 1), 'needed');
  }
}

/** @param {Search} search @returns {Steps} */
async function* planRespellings(search) {
  for (const terms of search.query.respellings) {
    const {likely} = await shardsForAll(search, terms);
    // Two words are seldom one unless a hyphen was typed between them.
    const isUnlikely = terms.some(term => term.mustBeWhole);
    const hasNothing = search.found.size === 0 && search.near.size === 0;
    const isNeeded = isUnlikely ? hasNothing : !search.hasTheName();
    yield* stepsOf(likely.slice(0, 1), isNeeded ? 'needed' : 'spare');
  }
}

/** For terms that no form has together. @param {Search} search @returns {Steps} */
async function* planFurther(search) {
  const {terms} = search.query;
  const ranges = await byRarity(search, terms);
  const common = ranges.filter(({range}) => range.length > fewShards).map(({term}) => term);
  const unknown = ranges.map(({term}) => term).filter(term => !common.includes(term) && !search.knows(term));
  // All forms that have a rare word have been read, and so all with a slip beside it.
  const hasRareWord = unknown.length + common.length < terms.length;
  if (hasRareWord && search.hasSlip()) return;

  const initials = unknown.filter(term => mayBeInitials(term.word)).map(term => termOf(term.word[0]));
  if (common.length > 0 && initials.length > 0) {
    const {likely} = await shardsForAll(search, [...common, ...initials]);
    yield* stepsOf(likely.slice(0, 1), 'useful');
  }
  if (!search.has(hitKinds.described)) yield* planCorrections(search, unknown.length > 0 ? unknown : [ranges[0].term]);

  // The rare words may be too many, or from the description. The common ones would then find the form.
  const hasBothKinds = common.length > 0 && common.length < terms.length;
  if (!hasBothKinds || search.hasSlip() || search.has(hitKinds.plain)) return;
  const {likely, range} = await shardsForAll(search, common);
  yield* stepsOf(likely.slice(0, 1), search.has(hitKinds.helped) ? 'useful' : 'needed');
  if (unknown.length === 0) yield* stepsOf(range, 'useful');
}

/** @param {Search} search @param {Term[]} suspects the terms that may be mistyped @returns {Steps} */
async function* planCorrections(search, suspects) {
  const mostSuspects = 2;
  const mostReadings = 4;
  const typed = search.query.terms;
  /** @param {Term} term */
  const mostSlips = term => allowedSlips(term, typed.length > 1);
  let readings = [typed];
  for (const term of suspects.filter(suspect => mostSlips(suspect) > 0).slice(0, mostSuspects)) {
    const files = await vocabularyFor(term.word);
    yield* stepsOf(files, 'needed');
    const words = (await corrections(term.word, files, mostSlips(term))).slice(0, mostReadings);
    /** @param {string} word */
    const readingsWith = word => readings.map(terms => terms.map(other => (other === term ? termOf(word) : other)));
    if (words.length > 0) readings = words.flatMap(readingsWith);
  }
  const mended = readings.filter(reading => reading !== typed).slice(0, mostReadings);
  for (const [i, terms] of mended.entries()) {
    const {likely} = await shardsForAll(search, terms);
    yield* stepsOf(likely.slice(0, 1), i > 0 && search.hasSlip() ? 'spare' : 'needed');
  }
}
