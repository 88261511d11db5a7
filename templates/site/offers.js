// The results that open under the search box of any page while a reader types.

class Offers {
  /** @param {HTMLInputElement} box */
  constructor(box) {
    this.box = box;
    this.list = byID('offers');
    this.status = byID('offers-status');
    // The place of the offer that the arrow keys have chosen.
    this.active = -1;
    /** @type {Search | undefined} the only one whose results may still be shown */
    this.search = undefined;
  }

  listen() {
    const {box, list} = this;
    box.setAttribute('role', 'combobox');
    box.setAttribute('aria-controls', list.id);
    box.setAttribute('aria-autocomplete', 'list');
    box.setAttribute('aria-expanded', 'false');
    whileTyping(box, () => this.update());
    box.addEventListener('input', () => this.activate(-1));
    box.addEventListener('blur', () => this.close());
    box.addEventListener('keydown', event => {
      if (this.press(event.key)) event.preventDefault();
    });
    box.form?.addEventListener('submit', event => {
      if (this.active < 0) return;
      event.preventDefault();
      /** @type {HTMLElement} */ (list.children[this.active]).click();
    });
    list.addEventListener('mousedown', event => event.preventDefault()); // or the blur would remove the link first
  }

  /** @param {string} key @returns {boolean} whether it was one for the list */
  press(key) {
    const count = this.list.children.length;
    if (key === 'ArrowDown' && count === 0) this.update();
    else if (key === 'ArrowDown') this.activate((this.active + 1) % count);
    else if (key === 'ArrowUp' && count > 0) this.activate(this.active > 0 ? this.active - 1 : count - 1);
    else if (key === 'Escape' && this.status.textContent) this.close();
    else return false;
    return true;
  }

  /** @param {number} place or -1 for none */
  activate(place) {
    this.active = place;
    const options = [...this.list.children];
    options.forEach((option, i) => option.setAttribute('aria-selected', String(i === place)));
    if (place < 0) {
      this.box.removeAttribute('aria-activedescendant');
      return;
    }
    this.box.setAttribute('aria-activedescendant', options[place].id);
    options[place].scrollIntoView({block: 'nearest'});
  }

  /** @param {HTMLElement[]} links @param {string} status */
  show(links, status) {
    links.forEach((link, i) => {
      link.id = `offer-${i}`;
      link.tabIndex = -1;
      link.setAttribute('role', 'option');
    });
    this.list.replaceChildren(...links);
    this.list.hidden = links.length === 0;
    this.list.parentElement?.classList.toggle('open', status !== '');
    this.status.textContent = status;
    this.box.setAttribute('aria-expanded', String(links.length > 0));
    this.activate(-1);
  }

  async update() {
    const mostOffers = 8;
    const search = new Search(this.box.value, '');
    this.search = search;
    try {
      const hits = await search.next(mostOffers);
      const links = [...hits.map(hitLink), ...await indexLinks(search)];
      if (search === this.search) this.show(links, countText(search));
    } catch {
      if (search === this.search) this.show([], siteData.words['site.search_failed']);
    }
  }

  close() {
    this.search = undefined;
    this.show([], '');
  }
}
