// The other endings that a typed word may have in a record.

/**
 * @typedef {object} EndingGroup
 * @property {string} endings folded; a stem that has one may have any other. A hyphen stands for none
 * @property {number} stem its fewest letters
 * @property {string} [languages] of the sites that it applies to, if not all
 * @property {boolean} [isCase] a person's name takes it too. Adams is no plural of Adam
 */

const declining = 'sl hr bs sr';

/** @type {EndingGroup[]} */
const endingGroups = [
  // English and French plurals, and English verbs. Files in any language have such words.
  {endings: '- s', stem: 3},
  {endings: 'y ies', stem: 2},
  {endings: 'x xes', stem: 2},
  {endings: 'ch ches', stem: 3},
  {endings: 'sh shes', stem: 2},
  {endings: 'ss sses', stem: 2},
  {endings: 'o oes', stem: 3},
  {endings: 'sis ses', stem: 3},
  {endings: 'f fe ves', stem: 3},
  {endings: 'man men', stem: 2},
  {endings: 'ild ildren', stem: 2},
  {endings: 'u ux', stem: 2},
  {endings: 'al als ale ales aux', stem: 3},
  {endings: 'ail aux', stem: 3},
  {endings: '- s ed ing ion ions', stem: 5},
  {endings: 'e es ed ing ion ions', stem: 5},
  // French feminines.
  {endings: '- e s es', stem: 5, languages: 'fr'},
  {endings: 'eur eurs euse euses rice rices', stem: 3, languages: 'fr'},
  {endings: 'en ens enne ennes', stem: 3, languages: 'fr'},
  {endings: 'if ifs ive ives', stem: 3, languages: 'fr'},
  // Cases of nouns and adjectives; then Cankarja and Toneta; then stems that lose a vowel or change a consonant.
  {endings: '- a e i o u om em ov ev oj ih im ah eh ima ama ami', stem: 3, languages: declining, isCase: true},
  {endings: '- a e i o ega emu og oga ome omu', stem: 3, languages: declining, isCase: true},
  {endings: '- a u ovi ove ova ovima evi eve eva evima', stem: 3, languages: declining},
  {endings: 'r rja rju rjem rjev rji rje rjih', stem: 3, languages: declining, isCase: true},
  {endings: 'e eta etu etom', stem: 3, languages: declining, isCase: true},
  {endings: 'ec ac ca cu ci ce cem cev cih cima aca', stem: 3, languages: declining, isCase: true},
  {endings: 'ek ak ka ku ki kom kov', stem: 3, languages: declining, isCase: true},
  {endings: 'er ar ra ru rom', stem: 3, languages: declining, isCase: true},
  {endings: 'en an na nu nom', stem: 3, languages: declining, isCase: true},
  {endings: 'el la lu lom', stem: 3, languages: declining, isCase: true},
  {endings: 'ev ava va ve vi vo vu vom', stem: 4, languages: declining},
  {endings: 'k ka ke ci cima', stem: 4, languages: declining},
  // Plurals and articles.
  {endings: '- a e i o at ot ta ata to oto eto te ite ove ovi', stem: 4, languages: 'bg mk'},
  {endings: '- a e i u t it et at es en in se ve eve', stem: 4, languages: 'sq'},
];

/** @param {EndingGroup} group @returns {boolean} */
function appliesToSite({languages}) {
  return !languages || siteData.languages.some(tag => languages.split(' ').includes(tag.split('-')[0]));
}

/**
 * @param {string} word folded
 * @param {boolean} isAlone no other typed word would rule out a chance likeness
 * @returns {Map<string, boolean>} the word with each other ending, and whether a person's name takes that
 */
function inflect(word, isAlone) {
  /** @type {Map<string, boolean>} */
  const others = new Map();
  if (/\d/.test(word)) return others;
  for (const group of endingGroups.filter(appliesToSite)) {
    const endings = group.endings.split(' ').map(ending => ending.replace('-', ''));
    const shortest = group.isCase && !isAlone ? group.stem - 1 : group.stem;
    const stems = endings.filter(ending => word.endsWith(ending))
      .map(ending => word.slice(0, word.length - ending.length))
      .filter(stem => stem.length >= shortest);
    for (const other of stems.flatMap(stem => endings.map(ending => stem + ending))) {
      others.set(other, Boolean(group.isCase || others.get(other)));
    }
  }
  others.delete(word);
  return others;
}
