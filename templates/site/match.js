// Decides whether a row of the search index matches what was typed.

/**
 * @typedef {object} FormFacts
 * @property {number} role one of roles
 * @property {string} address of its record
 * @property {string} entity
 * @property {string} heading of its record
 * @property {string} lang
 * @property {string} headingLang
 * @property {number} weight greater for a record with more titles, and then for a fuller one
 * @property {string} description
 * @property {string} scheme of an identifier
 */
/** @typedef {Wording & FormFacts} Form a heading, another form of it, or an identifier */
/**
 * @typedef {object} Fit how some terms match the words of a form
 * @property {Term[]} unmatched the terms that have taken no word
 * @property {Set<number>} used the places of the words that terms have taken
 * @property {number} starts how many terms are just the start of their word
 * @property {number} endings how many are their word but for its ending
 * @property {boolean} isRespelt the form has a term only with another ending, hyphen or apostrophe.
 *   Libraries is so for library. Refugees is not for refugee, which is its start
 */

/** @param {Row} row @returns {Form} */
function readForm(row) {
  const [text, role, address, entity, heading, lang, weight, description, scheme, headingLang] =
    /** @type {Required<Row>} */ (row);
  const {folded, words, elided, compounds} = readWording(text);
  return {
    text, folded, words, elided, compounds,
    role, address, entity, heading, lang, weight, description, scheme, headingLang,
  };
}

/**
 * A person's name takes only the endings of cases. A qualifier such as "musician" takes any.
 * @param {Term} term @param {string} word of the form @param {Form} form @returns {boolean}
 */
function hasOtherEnding(term, word, form) {
  if (!term.inflections.has(word)) return false;
  const isCase = term.inflections.get(word);
  return isCase || form.entity !== 'person' || !isInName(word, form);
}

/**
 * Uses the first free word that passes a test, whole or from its apostrophe on.
 * @param {Fit} fit @param {Form} form @param {(word: string) => boolean} passes @returns {string} the word, or ''
 */
function takeWord(fit, form, passes) {
  for (let place = 0; place < form.words.length; place++) {
    if (fit.used.has(place)) continue;
    const word = form.words[place];
    const taken = passes(word) ? word : form.elided.find(rest => word.includes(rest, 1) && passes(rest));
    if (taken) {
      fit.used.add(place);
      return taken;
    }
  }
  return '';
}

/** @param {Fit} fit @param {Form} form @param {Term} term @returns {boolean} */
function takeWhole(fit, form, term) {
  /** @param {string} word */
  const isSameNumber = word => term.number > 0 && term.number === writtenNumber(word, form.text);
  return Boolean(takeWord(fit, form, word => word === term.word || isSameNumber(word)));
}

/** @param {Fit} fit @param {Form} form @param {Term} term @returns {boolean} */
function takeStart(fit, form, term) {
  if (term.unspaced) {
    // One run of such a script may hold several terms.
    const place = form.words.findIndex(word => word.includes(term.word));
    if (place < 0) return false;
    if (form.words[place].startsWith(term.word)) fit.used.add(place);
    fit.starts++;
    return true;
  }
  const taken = !term.mustBeWhole && takeWord(fit, form, word => word.startsWith(term.word));
  if (!taken) return false;
  if (hasOtherEnding(term, taken, form)) fit.endings++;
  else fit.starts++;
  return true;
}

/**
 * Uses several words that the term runs together: the start of a word with hyphens, or any words in full.
 * @param {Fit} fit @param {Form} form @param {Term} term @returns {boolean}
 */
function takeRun(fit, form, term) {
  const startsCompound = !term.mustBeWhole && form.compounds.some(word => word.startsWith(term.word));
  for (let first = 0; first < form.words.length; first++) {
    if (!term.word.startsWith(form.words[first])) continue;
    const places = [];
    let run = '';
    for (let place = first; place < form.words.length && !fit.used.has(place); place++) {
      if (run === term.word || !term.word.startsWith(run)) break;
      run += form.words[place];
      places.push(place);
    }
    // B-52 may be typed b52, but 1-2 is not 12.
    const joinsNumbers = /\d \d/.test(places.map(place => form.words[place]).join(' '));
    const isWhole = run === term.word && !joinsNumbers;
    if (!isWhole && !(startsCompound && run.startsWith(term.word))) continue;
    places.forEach(place => fit.used.add(place));
    if (!isWhole) fit.starts++;
    return true;
  }
  return false;
}

/** @param {Fit} fit @param {Form} form @param {Term} term @returns {boolean} */
function takeOtherEnding(fit, form, term) {
  if (!takeWord(fit, form, word => hasOtherEnding(term, word, form))) return false;
  fit.endings++;
  fit.isRespelt = true;
  return true;
}

/** Gives each term a word of its own, so that "ana ana" needs two. @param {Term[]} terms @param {Form} form */
function fitTerms(terms, form) {
  // A longer term has fewer words to choose from, and so chooses first.
  const longestFirst = [...terms].sort((a, b) => b.word.length - a.word.length);
  /** @type {Fit} */
  const fit = {unmatched: longestFirst, used: new Set(), starts: 0, endings: 0, isRespelt: false};
  for (const take of [takeWhole, takeStart, takeRun, takeOtherEnding]) {
    fit.unmatched = fit.unmatched.filter(term => !take(fit, form, term));
  }
  return fit;
}

/** @type {Map<string, string[]>} */
const describingWords = new Map();

/** @param {Term} term @param {Form} form @returns {boolean} */
function isDescribedBy(term, {description}) {
  const shortest = 3;
  if (!describingWords.has(description)) describingWords.set(description, findingWords(description));
  const words = describingWords.get(description) ?? [];
  if (term.unspaced) return words.some(word => word.includes(term.word));
  if (term.word.length < shortest) return words.includes(term.word);
  return words.some(word => word.startsWith(term.word) || term.inflections.has(word));
}

/** @param {Term} term @param {Fit} fit @param {Form} form @returns {boolean} whether its letters start free words */
function areInitials(term, fit, form) {
  const free = form.words.filter((_, place) => !fit.used.has(place));
  /** @param {number} first */
  const spellsTerm = first => [...term.word].every((letter, i) => free[first + i]?.startsWith(letter));
  return mayBeInitials(term.word) && free.some((_, first) => spellsTerm(first));
}

/** @param {Query} query @param {Form} form @returns {Hit | undefined} */
function matchID(query, form) {
  const joined = form.folded.replaceAll(' ', '');
  const certainty = joined === query.joined ? 'sure' : matchIdentifier(query.identifier, form);
  if (certainty === 'sure') return {form, kind: hitKinds.plain, rank: ranks.exact + roles.id};
  if (certainty === 'possible') {
    return {form, kind: query.identifier.isLikely ? hitKinds.plain : hitKinds.helped, rank: ranks.name + roles.id};
  }
  const isBegun = isOwnID(form) && joined.startsWith(query.joined);
  return isBegun ? {form, kind: hitKinds.plain, rank: ranks.begunID} : undefined;
}

/**
 * For a form that lacks some terms: they may be initials, or words of the description.
 * @param {Query} query @param {Fit} fit @param {Form} form @returns {Hit | undefined}
 */
function matchWithHelp(query, fit, form) {
  const hasAny = fit.unmatched.length < query.terms.length;
  /** @param {Term} term */
  const isAccountedFor = term => (hasAny && areInitials(term, fit, form)) || isDescribedBy(term, form);
  if (!fit.unmatched.every(isAccountedFor)) return undefined;
  if (hasAny) return {form, kind: hitKinds.helped, rank: rankOf(fit, form)};
  // Each record of a shard has a row for its heading.
  return form.role === roles.heading ? {form, kind: hitKinds.described, rank: 0} : undefined;
}

/** @param {Query} query @param {Form} form @returns {Hit | undefined} */
function match(query, form) {
  if (form.role === roles.id) return matchID(query, form);
  // The same letters, spaced otherwise: I.Z.U.M., or De Gaulle for Degaulle.
  const hasSameLetters = form.folded.replaceAll(' ', '') === query.joined;
  if (hasSameLetters) return {form, kind: hitKinds.plain, rank: ranks.exact + form.role};

  const asTyped = fitTerms(query.terms, form);
  if (asTyped.unmatched.length === 0) return plainHit(asTyped, form);
  for (const terms of query.respellings) {
    const fit = fitTerms(terms, form);
    if (fit.unmatched.length === 0) return plainHit({...fit, isRespelt: true}, form);
  }
  return matchWithHelp(query, asTyped, form);
}

/** @param {Fit} fit @param {Form} form @returns {Hit} */
function plainHit(fit, form) {
  return {form, kind: hitKinds.plain, rank: rankOf(fit, form), isRespelt: fit.isRespelt};
}
