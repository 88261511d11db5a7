// The search box of every page, and the results page. Record text is only ever set as text.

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

/** @param {Hit} hit @returns {HTMLElement} */
function hitLink(hit) {
  const form = element('bdi', hit.lang ? {lang: hit.lang} : {}, hit.role === roles.id ? `${siteData.words['entry.id']} ${hit.text}` : hit.text);
  const mark = hit.role === roles.parallel ? '=' : element('i', {role: 'img', 'aria-label': siteData.words['entry.see']}, '>');
  const parts = hit.role === roles.heading ? [element('b', {}, form)] : [form, ' ', mark, ' ', element('b', {}, element('bdi', {}, hit.heading))];
  return element('a', {href: recordURL(hit.address)}, ...parts, ' ', element('small', {}, siteData.words[hit.entity]));
}

/** @param {string} query @param {...(Node | string)} children @returns {HTMLElement} */
function resultsLink(query, ...children) {
  return element('a', {href: `${siteRoot}search.html?${new URLSearchParams({q: query})}`}, ...children);
}

/** @param {Search} search @returns {Promise<HTMLElement[]>} */
async function suggestionLinks(search) {
  const query = search.shown.length === 0 && !search.hasMore() ? await search.suggestion() : '';
  return query ? [resultsLink(query, `${siteData.words['site.did_you_mean']} `, element('b', {}, query))] : [];
}

/** @param {Search} search @returns {string} */
function countText(search) {
  if (search.typed.length === 0) return '';
  if (search.found.size === 0 && !search.hasMore()) return siteData.words['site.no_results'];
  return `${siteData.words['site.results']} ${search.found.size}${search.queue?.length ? '+' : ''}`;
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
      const links = [...(await search.next(8)).map(hitLink), ...await suggestionLinks(search)];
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

/** @param {HTMLInputElement} box */
function showResults(box) {
  const list = byID('results'), status = byID('results-status'), more = byID('more');
  const filter = /** @type {HTMLSelectElement} */ (byID('entity')), asked = new URLSearchParams(location.search);
  box.value = asked.get('q') ?? '';
  filter.value = asked.get('type') ?? '';
  filter.selectedIndex = Math.max(0, filter.selectedIndex);
  let current = new Search('', '');
  /** @param {boolean} focus */
  const extend = async focus => {
    const search = current;
    more.hidden = true;
    try {
      const links = [...(await search.next(30)).map(hitLink), ...await suggestionLinks(search)];
      if (search !== current) return;
      list.append(...links.map(link => element('li', {}, link)));
      status.textContent = countText(search);
      more.hidden = !search.hasMore();
      if (focus) (links[0] ?? more).focus();
    } catch {
      status.textContent = siteData.words['site.search_failed'];
    }
  };
  const update = () => {
    history.replaceState(null, '', `?${new URLSearchParams({q: box.value, ...filter.value && {type: filter.value}})}`);
    current = new Search(box.value, filter.value);
    list.replaceChildren();
    extend(false);
  };
  whileTyping(box, update);
  filter.addEventListener('change', update);
  box.form?.addEventListener('submit', event => {
    event.preventDefault();
    update();
  });
  more.addEventListener('click', () => extend(true));
  update();
}

(document.getElementById('results') ? showResults : offerAsYouType)(/** @type {HTMLInputElement} */ (byID('q')));
