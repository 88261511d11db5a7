// The order of results. docs/search.md says it in words.

/**
 * @typedef {object} Hit
 * @property {Form} form
 * @property {number} kind one of hitKinds
 * @property {number} rank within its kind, the best first
 * @property {boolean} [isRespelt] of a plain hit: that of its Fit
 * @property {number} [faults] of a near match
 * @property {string} [mended] what to type for a near match
 */

const roles = {heading: 0, parallel: 1, variant: 2, id: 3};

const hitKinds = {
  plain: 0, // by the words of a form
  helped: 1, // with initials or words of the description too
  described: 2, // by the description alone
  near: 3, // with a slip, or a word too many
};

// The gaps are for the finer steps that rankOf adds.
const ranks = {
  exact: 0, // the typed words are all of the form
  name: 5, // all but its dates and qualifiers
  ending: 10, // the same, but for endings
  part: 20, // the form has more words
  begunID: 50,
  declinedPerson: 55, // a reader who types Ivana wants Ivan only after every Ivana
  respeltPart: 60,
};

/**
 * Qualifiers are what stands in brackets, and what follows a person's second comma: Hill, Rowland, Sir.
 * @param {Form} form @returns {string} its text without them
 */
function withoutQualifiers({text, entity}) {
  const unbracketed = text.replace(/\(.*?\)/g, ' ');
  return entity === 'person' ? unbracketed.split(',', 2).join(',') : unbracketed;
}

/** @param {Form} form @returns {string[]} its words without dates and qualifiers */
function nameWords(form) {
  return readWording(withoutQualifiers(form)).words.filter(word => !/\d/.test(word));
}

/** @param {string} word folded @param {Form} form @returns {boolean} whether it stands outside the qualifiers */
function isInName(word, form) {
  return findingWords(withoutQualifiers(form)).includes(word);
}

/** @param {Fit} fit @param {Form} form @returns {boolean} whether nothing but dates and qualifiers was left untyped */
function coversName(fit, form) {
  const name = nameWords(form);
  const untyped = form.words.filter((_, place) => !fit.used.has(place));
  return name.length > 0 && !name.some(word => untyped.includes(word));
}

/** @param {Fit} fit @param {Form} form @returns {number} */
function rankOf(fit, form) {
  const isExact = fit.used.size === form.words.length;
  const isAllOfName = fit.starts === 0 && (isExact || coversName(fit, form));
  const isAsTyped = fit.endings === 0 && !fit.isRespelt;
  if (isAllOfName && isAsTyped) return (isExact ? ranks.exact : ranks.name) + form.role;
  if (isAllOfName && form.entity !== 'person') return ranks.ending + form.role;
  if (isAllOfName && fit.isRespelt) return ranks.declinedPerson + form.role;

  const areWordsWhole = fit.starts === 0 && fit.endings === 0;
  const hasEntryElement = fit.used.has(0);
  const base = fit.isRespelt ? ranks.respeltPart : ranks.part;
  return base + form.role * 10 + (areWordsWhole ? 0 : 2) + (hasEntryElement ? 0 : 1);
}

const alphabetical = new Intl.Collator('en', {numeric: true});

/** @param {Hit} a @param {Hit} b @returns {number} */
function compareHits(a, b) {
  return a.kind - b.kind ||
    (a.faults ?? 0) - (b.faults ?? 0) ||
    a.rank - b.rank ||
    b.form.weight - a.form.weight ||
    alphabetical.compare(a.form.folded, b.form.folded);
}
