// The search box of every page, and how a hit is shown. Record text is only ever set as text.

/** @param {string} tag @param {Record<string, string>} attributes @param {...(Node | string)} children @returns {HTMLElement} */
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

/** @param {Form} form @returns {(Node | string)[]} the form that matched, and the heading that it leads to */
function formAndHeading(form) {
  const name = form.role !== roles.id || form.text.includes('://') ? '' : `${form.scheme || siteData.words['entry.id']} `;
  const text = element('bdi', form.lang ? {lang: form.lang} : {}, name + form.text);
  if (form.role === roles.heading) return [element('b', {}, text)];
  const mark = form.role === roles.parallel ? '=' : element('i', {role: 'img', 'aria-label': siteData.words['entry.see']}, '>');
  return [text, ' ', mark, ' ', element('b', {}, element('bdi', {}, form.heading))];
}

/** @param {Hit} hit @returns {HTMLElement} */
function hitLink({form, kind}) {
  const link = element('a', {href: recordURL(form.address)}, ...formAndHeading(form));
  link.dataset.match = Object.keys(hitKinds)[kind];
  link.append(' ', element('small', {}, siteData.words[form.entity]));
  if (kind === hitKinds.near) link.append(' ', element('small', {class: 'near'}, siteData.words['search.near']));
  if (form.description) link.append(' ', element('span', {class: 'hit-description', dir: 'auto'}, form.description));
  return link;
}

/** @param {Search} search @returns {Promise<HTMLElement[]>} the place in the index, for a search that found nothing */
async function indexLinks(search) {
  if (search.shown.length > 0 || search.query.terms.length === 0 || !siteData.parts || search.query.identifier.isAddress) return [];
  const text = search.text.trim(), href = await placeInIndex(text, 'all');
  return [element('a', {href}, `${siteData.words['search.in_index']} `, element('b', {}, element('bdi', {}, text)))];
}

/** @param {Search} search @returns {string} */
function countText(search) {
  const words = siteData.words, near = search.nearHits().length;
  if (search.query.terms.length === 0) return '';
  if (search.found.size > 0 || !search.hasReadForms && search.isOpen()) {
    return `${words['site.results']} ${search.found.size}${search.isOpen() ? '+' : ''}`;
  }
  return near > 0 ? words['search.only_near'] : words['site.no_results'];
}

/** Calls update when typing pauses. @param {HTMLInputElement} box @param {() => void} update */
function whileTyping(box, update) {
  let timer = 0;
  box.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(update, 120);
  });
}

/** @param {HTMLInputElement} box */
function offerAsYouType(box) {
  const list = byID('offers'), status = byID('offers-status'), panel = /** @type {HTMLElement} */ (list.parentElement);
  let active = -1, turn = 0;
  /** @param {number} index */
  const activate = index => {
    active = index;
    [...list.children].forEach((option, i) => option.setAttribute('aria-selected', String(i === index)));
    if (index < 0) return box.removeAttribute('aria-activedescendant');
    box.setAttribute('aria-activedescendant', list.children[index].id);
    list.children[index].scrollIntoView({block: 'nearest'});
  };
  /** @param {HTMLElement[]} links @param {string} text */
  const show = (links, text) => {
    links.forEach((link, i) => Object.assign(link, {id: `offer-${i}`, tabIndex: -1}).setAttribute('role', 'option'));
    list.replaceChildren(...links);
    status.textContent = text;
    list.hidden = links.length === 0;
    panel.classList.toggle('open', text !== '');
    box.setAttribute('aria-expanded', String(links.length > 0));
    activate(-1);
  };
  const update = async () => {
    const mine = ++turn, search = new Search(box.value, '');
    try {
      const links = [...(await search.next(8)).map(hitLink), ...await indexLinks(search)];
      if (mine === turn) show(links, countText(search));
    } catch {
      if (mine === turn) show([], siteData.words['site.search_failed']);
    }
  };
  const close = () => {
    turn++;
    show([], '');
  };
  for (const [name, value] of [['role', 'combobox'], ['aria-controls', list.id], ['aria-autocomplete', 'list'], ['aria-expanded', 'false']]) {
    box.setAttribute(name, value);
  }
  whileTyping(box, update);
  box.addEventListener('input', () => activate(-1));
  box.addEventListener('blur', close);
  box.form?.addEventListener('submit', event => {
    if (active < 0) return;
    event.preventDefault();
    /** @type {HTMLElement} */ (list.children[active]).click();
  });
  list.addEventListener('mousedown', event => event.preventDefault()); // or the blur would remove the link first
  box.addEventListener('keydown', event => {
    const count = list.children.length;
    if (event.key === 'ArrowDown' && count === 0) update();
    else if (event.key === 'ArrowDown') activate((active + 1) % count);
    else if (event.key === 'ArrowUp' && count > 0) activate((Math.max(active, 0) + count - 1) % count);
    else if (event.key === 'Escape' && status.textContent) close();
    else return;
    event.preventDefault();
  });
}

(document.getElementById('results') ? showResults : offerAsYouType)(/** @type {HTMLInputElement} */ (byID('q')));
