// Decides whether a row of the search index matches what was typed, and how well.

/**
 * A row with its first member alone says that more descriptions have that word than are listed.
 * @typedef {[text: string, role?: number, address?: string, entity?: string, heading?: string, lang?: string,
 *   weight?: number, description?: string, scheme?: string]} Row
 */
/**
 * @typedef {object} Form a heading, another form of it, or an identifier
 * @property {string} text
 * @property {number} role
 * @property {string} address
 * @property {string} entity
 * @property {string} heading
 * @property {string} lang
 * @property {number} weight greater for a fuller and more linked record
 * @property {string} description
 * @property {string} scheme
 * @property {string} folded
 * @property {string[]} words
 */
/**
 * @typedef {object} Hit
 * @property {Form} form
 * @property {number} kind one of hitKinds
 * @property {number} rank within its kind, the best first
 * @property {number} [faults] of a near match
 * @property {string} [mended] what to type for a near match
 */

const roles = {heading: 0, parallel: 1, variant: 2, id: 3};
// In the order of the results: by the words of a form; with initials or words of the description too;
// by the description alone; and with a slip or a word too many.
const hitKinds = {plain: 0, helped: 1, described: 2, near: 3};
// The best ranks: the typed words are all of a form, or all but its dates and qualifiers.
const ranks = {exact: 0, name: 5, part: 10};
const faultsOfAnExtraWord = 3;

/** @type {Map<string, string>} */
const foldedWords = new Map();

/** fold, which is slow, for words that recur. @param {string} text @returns {string} */
function foldByWords(text) {
  return text.split(' ').map(word => {
    if (!foldedWords.has(word)) foldedWords.set(word, fold(word));
    return foldedWords.get(word);
  }).filter(Boolean).join(' ');
}

/** @param {string} text @returns {string[]} the words after apostrophes, as in l'histoire */
function elidedWords(text) {
  if (!/['’]/.test(text)) return [];
  return Array.from(text.matchAll(/\p{L}['’]([\p{L}\p{M}]{2,})/gu), ([, word]) => foldByWords(word));
}

const spaceInRun = new RegExp(`(?<=[${unspacedRanges}]) (?=[${unspacedRanges}])`, 'gu');

/** @param {Row[]} rows of one shard, which has each record's description once @returns {Form[]} */
function readForms(rows) {
  const descriptions = new Map(rows.flatMap(row => (row[7] ? [[row[2], row[7]]] : [])));
  return rows.flatMap(([text, role, address = '', entity = '', heading = '', lang = '', weight = 0, , scheme = '']) => {
    if (role === undefined) return [];
    const folded = foldByWords(text), description = descriptions.get(address) ?? '';
    const words = wordsOf(folded.replace(spaceInRun, ''));
    return {text, role, address, entity, heading, lang, weight, description, scheme, folded, words};
  });
}

/** @param {Term} term @param {Form} form @returns {boolean} whether the form has the number, and not the word Li or Xi */
function hasNumeral(term, form) {
  if (/\d/.test(term.numeral)) return true;
  return !/^[lc]$/.test(term.numeral) && new RegExp(`(?<!\\p{L})${term.numeral.toUpperCase()}(?!\\p{L})`, 'u').test(form.text);
}

/**
 * Gives each term a word of its own, so that "ana ana" needs two.
 * @param {Term[]} terms @param {Form} form
 * @returns {{missing: Term[], free: string[], whole: number}} whole counts the terms that are whole words
 */
function assignWords(terms, form) {
  const free = [...form.words, ...elidedWords(form.text)];
  /** @param {(word: string) => boolean} fits */
  const take = fits => {
    const at = free.findIndex(fits);
    return at >= 0 && Boolean(free.splice(at, 1));
  };
  const partial = terms.filter(term => !take(word => word === term.word || word === term.numeral && hasNumeral(term, form)));
  const missing = partial.sort((a, b) => b.word.length - a.word.length).filter(term => (
    term.unspaced ? !form.words.some(word => word.includes(term.word)) : !take(word => word.startsWith(term.word))));
  return {missing, free, whole: terms.length - partial.length};
}

/** @param {Term[]} terms all of which the form has @param {Form} form @returns {number} */
function rankOf(terms, form) {
  const {free, whole} = assignWords(terms, form), areWhole = whole === terms.length;
  if (areWhole && terms.length === form.words.length) return ranks.exact + form.role;
  const name = wordsOf(foldByWords(form.text.replace(/\(.*?\)/g, ' '))).filter(word => !/\d/.test(word));
  if (areWhole && name.length > 0 && !name.some(word => free.includes(word) || !form.words.includes(word))) {
    return ranks.name + form.role;
  }
  const hasEntryElement = terms.some(term => form.words[0].startsWith(term.word));
  return ranks.part + form.role * 10 + (areWhole ? 0 : 2) + (hasEntryElement ? 0 : 1);
}

/** @param {Term} term @param {Form} form @returns {boolean} */
function isDescribedBy(term, form) {
  const shortest = 3;
  if (!form.description) return false;
  const folded = foldByWords(form.description);
  if (term.unspaced) return folded.includes(term.word);
  return [...wordsOf(folded), ...elidedWords(form.description)].some(word => (
    term.word.length < shortest ? word === term.word : word.startsWith(term.word)));
}

/** @param {Term} term @param {string[]} words @returns {boolean} whether its letters start words that follow each other */
function areInitials(term, words) {
  return mayBeInitials(term.word) &&
    words.some((_, start) => [...term.word].every((letter, i) => words[start + i]?.startsWith(letter)));
}

/** @param {Query} query @param {Form} form @returns {Hit | undefined} */
function matchID(query, form) {
  const joined = form.folded.replaceAll(' ', '');
  if (joined === query.joined) return {form, kind: hitKinds.plain, rank: ranks.exact + roles.id};
  const certainty = matchIdentifier(query.identifier, form.text, form.scheme);
  if (certainty === 'sure') return {form, kind: hitKinds.plain, rank: ranks.exact + roles.id};
  if (certainty === 'possible') {
    return {form, kind: query.identifier.isLikely ? hitKinds.plain : hitKinds.helped, rank: ranks.name + roles.id};
  }
  const isOwn = !form.scheme && !form.text.includes('/');
  return isOwn && joined.startsWith(query.joined) ? {form, kind: hitKinds.plain, rank: ranks.part + roles.id * 10} : undefined;
}

/** @param {Query} query @param {Form} form @returns {Hit | undefined} */
function match(query, form) {
  if (form.role === roles.id) return matchID(query, form);
  // The same letters, spaced otherwise: I.Z.U.M., or De Gaulle for Degaulle.
  if (form.folded.replaceAll(' ', '') === query.joined) return {form, kind: hitKinds.plain, rank: ranks.exact + form.role};
  const {missing, free} = assignWords(query.terms, form);
  if (missing.length === 0) return {form, kind: hitKinds.plain, rank: rankOf(query.terms, form)};
  const matched = query.terms.filter(term => !missing.includes(term));
  if (!missing.every(term => matched.length > 0 && areInitials(term, free) || isDescribedBy(term, form))) return undefined;
  if (matched.length > 0) return {form, kind: hitKinds.helped, rank: rankOf(matched, form)};
  const heading = form.role === roles.heading ? form : {...form, text: form.heading, role: roles.heading, lang: ''};
  return {form: heading, kind: hitKinds.described, rank: 0};
}

/** Allows slips, and up to half of the words too many. @param {Query} query @param {Form} form @returns {Hit | undefined} */
function matchNearly(query, form) {
  if (form.role === roles.id) return undefined;
  const {missing, free, whole} = assignWords(query.terms, form);
  let faults = 0, extra = 0;
  const terms = query.terms.flatMap(term => {
    if (!missing.includes(term)) return term;
    const [nearest] = nearWords(term, free);
    if (nearest) {
      faults += nearest.slips;
      return termOf(free.splice(free.indexOf(nearest.word), 1)[0]);
    }
    if (!areInitials(term, free) && !isDescribedBy(term, form)) extra++;
    return [];
  });
  const isFounded = extra === 0 ? faults > 0 : whole > 0 && terms.some(term => term.word.length > 2 && !term.numeral);
  if (!isFounded || extra > query.terms.length / 2) return undefined;
  const mended = extra === 0 ? terms.map(term => term.word).join(' ') : '';
  return {form, kind: hitKinds.near, rank: rankOf(terms, form), faults: faults + extra * faultsOfAnExtraWord, mended};
}

const alphabetical = new Intl.Collator('en', {numeric: true});

/** Among equal matches, the weightiest record is first. @param {Hit} a @param {Hit} b @returns {number} */
function compareHits(a, b) {
  return a.kind - b.kind || (a.faults ?? 0) - (b.faults ?? 0) || a.rank - b.rank || b.form.weight - a.form.weight ||
    alphabetical.compare(a.form.folded, b.form.folded);
}
