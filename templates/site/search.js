// Shows a hit, and starts the search box. Record text is only ever set as text.

/**
 * @param {string} tag @param {Record<string, string>} attributes @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {string} id @returns {HTMLElement} */
function byID(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} text of a record @param {string} lang or '' @returns {HTMLElement} */
function recordText(text, lang) {
  return element('bdi', lang ? {lang} : {}, text);
}

/** @param {Form} form @returns {(Node | string)[]} the form that matched, and the heading that it leads to */
function formAndHeading(form) {
  const heading = element('b', {}, recordText(form.heading, form.headingLang));
  if (form.role === roles.heading) return [heading];
  const needsLabel = form.role === roles.id && !form.text.includes('://');
  const label = needsLabel ? `${form.scheme || siteData.words['entry.id']} ` : '';
  const see = element('i', {class: 'see'}, `${siteData.words['search.see']} >`); // as the index has it
  const mark = form.role === roles.parallel ? '=' : see;
  return [recordText(label + form.text, form.lang), ' ', mark, ' ', heading];
}

/** @param {Hit} hit @returns {HTMLElement} */
function hitLink({form, kind, isRespelt}) {
  const link = element('a', {href: recordURL(form.address)}, ...formAndHeading(form));
  link.dataset.match = isRespelt ? 'respelt' : Object.keys(hitKinds)[kind];
  link.append(' ', element('small', {}, siteData.words[form.entity]));
  if (kind === hitKinds.near) link.append(' ', element('small', {class: 'near'}, siteData.words['search.near']));
  if (form.description) link.append(' ', element('span', {class: 'hit-description', dir: 'auto'}, form.description));
  return link;
}

/** @param {Search} search @returns {Promise<HTMLElement[]>} the place in the index, for a search that found nothing */
async function indexLinks(search) {
  const {terms, identifier} = search.query;
  const mayBeAHeading = terms.length > 0 && !identifier.isAddress;
  if (search.shown.length > 0 || !mayBeAHeading || !siteData.parts) return [];
  const text = search.text.trim();
  const href = await placeInIndex(text, 'all');
  return [element('a', {href}, `${siteData.words['search.in_index']} `, element('b', {}, recordText(text, '')))];
}

/** @param {Search} search @returns {string} */
function countText(search) {
  const {words} = siteData;
  if (search.query.terms.length === 0) return '';
  const mayStillFind = !search.hasReadForms && search.isOpen();
  if (search.found.size > 0 || mayStillFind) {
    return `${words['site.results']} ${search.found.size}${search.isOpen() ? '+' : ''}`;
  }
  return search.nearHits().length > 0 ? words['search.only_near'] : words['site.no_results'];
}

/**
 * @param {number} milliseconds @param {() => void} action
 * @returns {() => void} a listener that acts once its events have paused for so long
 */
function afterPause(milliseconds, action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Calls update when typing pauses. @param {HTMLInputElement} box @param {() => void} update */
function whileTyping(box, update) {
  box.addEventListener('input', afterPause(120, update));
}

const searchBox = /** @type {HTMLInputElement} */ (byID('q'));
if (document.getElementById('results')) new ResultsPage(searchBox).open();
else new Offers(searchBox).listen();
