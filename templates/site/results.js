// The page of results.

/** @typedef {{pages: number, top: number, followed: number}} ListState what Back brings back */

/** @param {Search} search @returns {HTMLElement[]} the mended words of a heading, as a search of their own */
function suggestionLinks(search) {
  const mended = search.found.size === 0 && search.shown[0]?.form.role === roles.heading && search.shown[0].mended;
  if (!mended) return [];
  const href = `?${new URLSearchParams({q: mended, ...search.entity && {type: search.entity}})}`;
  return [element('a', {href}, `${siteData.words['site.did_you_mean']} `, element('b', {}, mended))];
}

/** @param {HTMLInputElement} box */
function showResults(box) {
  const list = byID('results'), status = byID('results-status'), more = byID('more');
  const filter = /** @type {HTMLSelectElement} */ (byID('entity')), asked = new URLSearchParams(location.search);
  const advice = element('p', {id: 'search-advice'}), tips = document.getElementById('search-tips');
  list.before(advice);
  box.value = asked.get('q') ?? '';
  filter.value = asked.get('type') ?? '';
  filter.selectedIndex = Math.max(0, filter.selectedIndex);
  let current = new Search('', ''), pages = 0, followed = -1;

  /** @returns {Promise<HTMLElement[] | undefined>} the new links, unless the search failed or was replaced */
  const extend = async () => {
    const search = current;
    more.hidden = true;
    try {
      const links = (await search.next(pageOfHits)).map(hitLink);
      const offers = [...suggestionLinks(search), ...await indexLinks(search)];
      if (search !== current) return undefined;
      pages++;
      list.append(...links.map(link => element('li', {}, link)));
      advice.replaceChildren(...offers);
      status.textContent = countText(search);
      more.hidden = !search.hasMore();
      if (tips) tips.hidden = search.shown.length > 0;
      return links;
    } catch {
      if (search === current) status.textContent = siteData.words['site.search_failed'];
      return undefined;
    }
  };
  const start = () => {
    current = new Search(box.value, filter.value);
    pages = 0;
    followed = -1;
    list.replaceChildren();
    advice.replaceChildren();
  };
  const update = () => {
    history.replaceState(null, '', `?${new URLSearchParams({q: box.value, ...filter.value && {type: filter.value}})}`);
    start();
    extend();
  };
  const remember = () => history.replaceState(/** @type {ListState} */ ({pages, top: scrollY, followed}), '');
  /** @param {ListState | null} state */
  const restore = async state => {
    start();
    do {
      if (!await extend()) return;
    } while (state && pages < state.pages && current.hasMore());
    if (!state) return;
    list.children[state.followed]?.querySelector('a')?.focus({preventScroll: true});
    scrollTo({top: state.top, behavior: 'instant'});
  };

  whileTyping(box, () => {
    if (box.value !== current.text) update(); // Enter may have been quicker
  });
  filter.addEventListener('change', update);
  box.form?.addEventListener('submit', event => {
    event.preventDefault();
    update();
  });
  more.addEventListener('click', async () => {
    const links = await extend();
    if (links) (links[0] ?? more).focus();
    remember();
  });
  document.addEventListener('click', event => {
    followed = [...list.children].findIndex(item => item.contains(/** @type {Node} */ (event.target)));
    remember();
  });
  // Browsers refuse a page that changes its history very often.
  let timer = 0;
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(remember, 300);
  });
  restore(history.state);
}
