// The page of results.

/** @typedef {{pages: number, top: number, followed: number}} ListState what Back brings back */

/** @param {string} text @param {string} entity @returns {string} the end of the address of such a search */
function searchAddress(text, entity) {
  const parameters = new URLSearchParams({q: text});
  if (entity) parameters.set('type', entity);
  return `?${parameters}`;
}

/** @param {Search} search @returns {HTMLElement[]} the mended words of a heading, as a search of their own */
function suggestionLinks(search) {
  const [first] = search.shown;
  if (search.found.size > 0 || first?.form.role !== roles.heading || !first.mended) return [];
  const href = searchAddress(first.mended, search.entity);
  return [element('a', {href}, `${siteData.words['site.did_you_mean']} `, element('b', {}, first.mended))];
}

class ResultsPage {
  /** @param {HTMLInputElement} box */
  constructor(box) {
    this.box = box;
    this.list = byID('results');
    this.status = byID('results-status');
    this.more = byID('more');
    this.filter = /** @type {HTMLSelectElement} */ (byID('entity'));
    this.tips = document.getElementById('search-tips'); // a library's own page may have none
    this.advice = element('p', {id: 'search-advice'});
    this.search = new Search('', '');
    this.pages = 0;
    // The place in the list of the result that the reader has opened.
    this.followed = -1;
  }

  /** Shows the search that the page's address asks for. */
  open() {
    const asked = new URLSearchParams(location.search);
    this.box.value = asked.get('q') ?? '';
    this.filter.value = asked.get('type') ?? '';
    this.filter.selectedIndex = Math.max(0, this.filter.selectedIndex);
    this.list.before(this.advice);
    this.listen();
    this.restore(history.state);
  }

  listen() {
    whileTyping(this.box, () => {
      if (this.box.value !== this.search.text) this.update(); // Enter may have been quicker
    });
    this.filter.addEventListener('change', () => this.update());
    this.box.form?.addEventListener('submit', event => {
      event.preventDefault();
      this.update();
    });
    this.more.addEventListener('click', async () => {
      const links = await this.addPage();
      if (links) (links[0] ?? this.more).focus();
      this.remember();
    });
    document.addEventListener('click', event => {
      this.followed = [...this.list.children].findIndex(item => item.contains(/** @type {Node} */ (event.target)));
      this.remember();
    });
    // Browsers refuse a page that changes its history very often.
    addEventListener('scroll', afterPause(300, () => this.remember()));
  }

  /** Empties the page for what is now typed. */
  start() {
    this.search = new Search(this.box.value, this.filter.value);
    this.pages = 0;
    this.followed = -1;
    this.list.replaceChildren();
    this.advice.replaceChildren();
  }

  update() {
    history.replaceState(null, '', searchAddress(this.box.value, this.filter.value));
    this.start();
    this.addPage();
  }

  /** @returns {Promise<HTMLElement[] | undefined>} the new links, unless the search failed or was replaced */
  async addPage() {
    const search = this.search;
    this.more.hidden = true;
    try {
      const links = (await search.next(pageOfHits)).map(hitLink);
      const offers = [...suggestionLinks(search), ...await indexLinks(search)];
      if (search !== this.search) return undefined;
      this.pages++;
      this.list.append(...links.map(link => element('li', {}, link)));
      this.advice.replaceChildren(...offers);
      this.status.textContent = countText(search);
      this.more.hidden = !search.hasMore();
      if (this.tips) this.tips.hidden = search.shown.length > 0;
      return links;
    } catch {
      if (search === this.search) this.status.textContent = siteData.words['site.search_failed'];
      return undefined;
    }
  }

  remember() {
    /** @type {ListState} */
    const state = {pages: this.pages, top: scrollY, followed: this.followed};
    history.replaceState(state, '');
  }

  /** @param {ListState | null} state */
  async restore(state) {
    this.start();
    let isShown = await this.addPage();
    if (!state) return;
    while (isShown && this.pages < state.pages && this.search.hasMore()) isShown = await this.addPage();
    if (!isShown) return;
    this.list.children[state.followed]?.querySelector('a')?.focus({preventScroll: true});
    scrollTo({top: state.top, behavior: 'instant'});
  }
}
