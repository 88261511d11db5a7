// Chooses which shards a search reads, the likeliest first. Each choice may depend on what has been found so far.

/**
 * A search reads a needed shard even if it has results already. It leaves out a spare one that would cost much.
 * @typedef {Shard & {need: 'needed' | 'useful' | 'spare'}} Step
 * @typedef {AsyncGenerator<Step, void, void>} Steps
 */

// A word with no more shards than this is rare enough to be read whole.
const fewShards = 2;

/** @param {Shard[]} shards @param {Step['need']} need @returns {Step[]} */
function stepsOf(shards, need) {
  return shards.map(shard => ({...shard, need}));
}

/** @param {Search} search @param {Term} term @returns {Promise<Shard[]>} */
async function rangeOf(search, term) {
  return (await Promise.all(spellings(term).map(word => search.shardsFor(word)))).flat();
}

/** @param {Search} search @param {Term[]} terms @returns {Promise<{term: Term, range: Shard[]}[]>} the rarest first */
async function byRarity(search, terms) {
  const all = await Promise.all(terms.map(async term => ({term, range: await rangeOf(search, term)})));
  // A large index does not list a form under its initials.
  const isInitial = (/** @type {{term: Term}} */ {term}) => Number(spellings(term).some(word => /^[a-z]$/.test(word)));
  return all.sort((a, b) => isInitial(a) - isInitial(b) || a.range.length - b.range.length || b.term.word.length - a.term.word.length);
}

/**
 * The shards of any one term hold every form that has them all. Where those
 * are several, the ones for the terms together come first.
 * @param {Search} search @param {Term[]} terms @returns {Promise<{likely: Shard[], range: Shard[]}>}
 */
async function shardsForAll(search, terms) {
  const [{term, range}] = await byRarity(search, terms);
  if (range.length < 2) return {likely: range, range};
  const others = terms.filter(other => other !== term);
  const endings = [others.map(other => other.word).join(' '), ...others.flatMap(spellings)];
  const keys = spellings(term).flatMap(word => endings.map(ending => `${word} ${ending}`.trim()));
  keys.push(...others.map(other => `${other.word} ${term.word}`));
  const ranges = await Promise.all(keys.map(key => search.shardsFor(key)));
  const likely = (range.length <= fewShards ? [ranges[0], range] : ranges)
    .flatMap(shards => (shards.length <= fewShards ? shards : shards.slice(0, 1)));
  return {likely, range: [...ranges.flat(), ...range]};
}

/** @param {Search} search @returns {Steps} */
async function* plan(search) {
  const {terms, joined, identifier} = search.query;
  if (terms.length === 0) return;
  const isLongNumber = /\d/.test(identifier.key) && identifier.key.length >= distinctDigits;
  if (identifier.isLikely && (isLongNumber || identifier.isAddress)) {
    yield* stepsOf((await search.shardsFor(identifier.key)).slice(0, fewShards), 'needed');
    if (identifier.isAddress || search.hasTheName()) return;
  }
  const {likely, range} = await shardsForAll(search, terms);
  for (const shard of likely) yield {...shard, need: search.hasTheName() || search.hasMany() ? 'useful' : 'needed'};
  yield* stepsOf(range, 'useful');

  search.hasReadForms = true;
  const need = () => (search.has(hitKinds.plain) ? 'spare' : 'needed');
  if (identifier.isLikely || isLongNumber) yield* stepsOf((await search.shardsFor(identifier.key)).slice(0, 1), need());
  if (terms.length > 1) {
    // A typed word may be initials or from the description, and then the form is listed only under the others.
    for (const {range} of await byRarity(search, terms)) {
      if (range.length <= fewShards) for (const shard of range) yield {...shard, need: search.hasSlip() ? 'spare' : need()};
    }
    if (!search.has(hitKinds.helped) && !search.hasSlip()) yield* stepsOf((await search.shardsFor(joined)).slice(0, 1), need());
  }
  if (!search.has(hitKinds.plain)) yield* planFurther(search);
}

/** For terms that no form has together. @param {Search} search @returns {Steps} */
async function* planFurther(search) {
  const {terms} = search.query, ranges = await byRarity(search, terms);
  const unknown = ranges.filter(({term, range}) => range.length <= fewShards && !search.knows(term)).map(({term}) => term);
  const common = ranges.filter(({range}) => range.length > fewShards).map(({term}) => term);
  // All forms that have a rare word have been read, and so all with a slip beside it.
  if (search.hasSlip() && unknown.length + common.length < terms.length) return;
  if (common.length > 0) {
    const asInitial = unknown.filter(term => mayBeInitials(term.word)).map(term => termOf(term.word[0]));
    if (asInitial.length > 0 && terms.length > 1) {
      yield* stepsOf((await shardsForAll(search, [...common, ...asInitial])).likely.slice(0, 1), 'useful');
    }
  }
  if (!search.has(hitKinds.described)) yield* planCorrections(search, unknown.length > 0 ? unknown : [ranges[0].term]);
  if (common.length === 0 || common.length === terms.length || search.hasSlip() || search.has(hitKinds.plain)) return;
  const {likely, range} = await shardsForAll(search, common);
  yield* stepsOf(likely.slice(0, 1), search.has(hitKinds.helped) ? 'useful' : 'needed');
  if (unknown.length === 0) yield* stepsOf(range, 'useful');
}

/** @param {Search} search @param {Term[]} suspects @returns {Steps} */
async function* planCorrections(search, suspects) {
  const mostSuspects = 2, mostReadings = 4;
  let readings = [search.query.terms];
  for (const term of suspects.filter(suspect => allowedSlips(suspect) > 0).slice(0, mostSuspects)) {
    const files = await vocabularyFor(term.word);
    yield* stepsOf(files, 'needed');
    const words = (await corrections(term, files)).slice(0, mostReadings);
    if (words.length === 0) continue;
    readings = words.flatMap(word => readings.map(terms => terms.map(other => (other === term ? termOf(word) : other))));
  }
  for (const [i, terms] of readings.filter(reading => reading !== search.query.terms).slice(0, mostReadings).entries()) {
    const {likely} = await shardsForAll(search, terms);
    yield* stepsOf(likely.slice(0, 1), i > 0 && search.hasSlip() ? 'spare' : 'needed');
  }
}
