// Near matches: forms that have the typed words but for slips, or that lack a few of them.

const faultsOfAnExtraWord = 3;

/** @param {Form} form @returns {string} what stands before its first comma, stop or bracket, folded */
function entryElement(form) {
  return foldByWords(form.text.split(/[,،.(]| -- /)[0]);
}

/**
 * @param {Term} term @param {Fit} fit @param {Form} form @param {boolean} isConfirmed see allowedSlips
 * @returns {{word: string, slips: number} | undefined} the free word of the form that is nearest
 */
function nearestWord(term, fit, form, isConfirmed) {
  const shortWord = 4;
  let words = [...form.words.filter((_, place) => !fit.used.has(place)), ...form.elided];
  // Mars may be a slip for Marx, Karl. It looks like neither Mass media nor Wars.
  if (!isConfirmed && term.word.length <= shortWord) {
    words = words.filter(word => word === entryElement(form) && word[0] === term.word[0]);
  }
  return nearWords(term.word, words, allowedSlips(term, isConfirmed))[0];
}

/**
 * With words too many, the others must be enough to recognise the form by. Its qualifiers count for nothing.
 * @param {Term[]} terms @param {Fit} asTyped @param {Fit} mended with slips too @param {Form} form
 * @returns {boolean}
 */
function isRecognisable(terms, asTyped, mended, form) {
  const tellingTerms = terms.filter(term => term.word.length > 2 && !term.number);
  const hasOneAsTyped = tellingTerms.some(term => !asTyped.unmatched.includes(term) && isInName(term.word, form));
  if (!hasOneAsTyped) return false;
  const hasEntryElement = wordsOf(entryElement(form)).every((_, place) => asTyped.used.has(place));
  const matched = form.words.filter((_, place) => mended.used.has(place));
  const name = nameWords(form);
  const share = name.filter(word => matched.includes(word)).length / name.length;
  // A forename tells something of a person. The second word of Cultural rights tells little.
  const isHalfEnough = form.entity === 'person' || asTyped.used.has(0);
  return hasEntryElement || share > 0.5 || (share === 0.5 && isHalfEnough);
}

/** @param {Query} query @param {Form} form @returns {Hit | undefined} */
function matchNearly(query, form) {
  if (form.role === roles.id) return undefined;
  const asTyped = fitTerms(query.terms, form);
  const isConfirmed = query.terms.some(term => term.word.length > 1 && !asTyped.unmatched.includes(term));
  const fit = {...asTyped, used: new Set(asTyped.used)};
  /** @type {Term[]} */
  const kept = [];
  let slips = 0;
  let extraWords = 0;
  for (const term of query.terms) {
    if (!asTyped.unmatched.includes(term)) {
      kept.push(term);
      continue;
    }
    const nearest = nearestWord(term, fit, form, isConfirmed);
    if (nearest && takeWord(fit, form, word => word === nearest.word)) {
      kept.push(termOf(nearest.word));
      slips += nearest.slips;
    } else if (!areInitials(term, fit, form) && !isDescribedBy(term, form)) {
      extraWords++;
    }
  }
  if (extraWords > query.terms.length / 2) return undefined;
  const looksNear = extraWords === 0 ? slips > 0 : isRecognisable(query.terms, asTyped, fit, form);
  if (!looksNear) return undefined;
  return {
    form,
    kind: hitKinds.near,
    rank: rankOf(fit, form),
    faults: slips + extraWords * faultsOfAnExtraWord,
    mended: extraWords === 0 ? kept.map(term => term.word).join(' ') : '',
  };
}
