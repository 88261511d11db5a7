// Looks headings up in the export: with the site's own search, or in the alphabetical index.

/** @typedef {{text: string, see: string, id: string}} BenchIndexLine */
/**
 * @typedef {object} BenchIndexPage
 * @property {BenchIndexLine[]} lines
 * @property {{name: string, from: number}[]} letters
 * @property {number} previous
 * @property {number} next
 */
/** @typedef {{kind: string, name: string, count: number}} BenchKind */

const lookup = (() => {
  const {part, say, element} = bench;
  const hitsAtOnce = 30;
  const box = part('lookup-text');
  const list = part('lookup-lines');
  /** @type {Promise<any> | undefined} the site's search script, once the core has an index for it */
  let engine;
  /** @type {any} the search whose hits are listed; undefined while the index is */
  let search;
  let turn = 0; // counts what was asked for, so that a late answer is dropped
  let shownText = ''; // of the record whose entry is shown

  /** Has the core index the export, the first time. */
  function startedEngine() {
    engine ??= benchJobs.run({slot: 'search', label: say('bench.indexing'), question: 'search-index'})
      .then(() => /** @type {any} */ (window).searchEngine(async (/** @type {string} */ name) => {
        return new TextDecoder().decode(await bench.askForFile('search-file', {name}));
      }))
      .catch(fault => {
        engine = undefined;
        throw fault;
      });
    return engine;
  }

  /** Returns the ids of the records of some hits. @param {any[]} hits @returns {Promise<string[]>} */
  const idsOf = hits => bench.ask('search-ids', {}, JSON.stringify(hits.map(hit => hit.form.address)));

  /** Returns a line of the list. @param {BenchIndexLine} line @param {string} remark */
  function item({text, see, id}, remark = '') {
    const button = bench.button('', () => bench.attempt(() => choose(id)));
    button.dataset.id = id;
    if (see) button.append(element('i', '', element('bdi', '', text)), ' → ');
    button.append(element('b', '', element('bdi', '', see || text)), remark && element('small', '', remark));
    return element('li', '', button);
  }

  /** @param {HTMLElement[]} items @param {string} status */
  function showList(items, status) {
    list.replaceChildren(...items);
    list.scrollTop = 0;
    part('lookup-status').textContent = status;
    part('lookup-letters').hidden = Boolean(search);
    part('lookup-found').hidden = !search;
    for (const id of ['lookup-previous', 'lookup-next', 'lookup-more']) part(id).hidden = true;
  }

  /** Lists a page of the index. @param {{from?: string, text?: string}} start */
  async function browse(start) {
    const mine = ++turn;
    /** @type {BenchIndexPage} */
    const page = await bench.ask('browse', {...start, kind: part('lookup-kind').value});
    if (mine !== turn) return;
    search = undefined;
    showList(page.lines.map(line => item(line)), '');
    /** @param {number} from */
    const turnTo = from => bench.attempt(async () => {
      await browse({from: String(from)});
      list.querySelector('button')?.focus();
    });
    const letters = page.letters.map(({name, from}) => bench.button(name, () => turnTo(from)));
    part('lookup-letters').replaceChildren(...letters);
    for (const side of /** @type {const} */ (['previous', 'next'])) {
      part(`lookup-${side}`).hidden = page[side] < 0;
      part(`lookup-${side}`).onclick = () => turnTo(page[side]);
    }
  }

  /** Returns the next hits of a search as lines of the list. @param {any} ongoing */
  async function nextItems(ongoing) {
    const {roles, hitKinds} = await startedEngine();
    /** @type {any[]} */
    const hits = await ongoing.next(hitsAtOnce);
    const ids = await idsOf(hits);
    return hits.map(({form, kind}, i) => {
      const line = {text: form.text, see: form.role === roles.heading ? '' : form.heading, id: ids[i]};
      return item(line, kind === hitKinds.near ? say('bench.near-match') : form.description);
    });
  }

  function showCount() {
    const count = bench.number(Math.max(search.found.size, list.children.length)) + (search.isOpen() ? '+' : '');
    const isEmpty = list.children.length === 0;
    part('lookup-status').textContent = isEmpty ? say('bench.nothing-found') : say('bench.found', {count});
    part('lookup-print').hidden = isEmpty;
    part('lookup-more').hidden = !search.hasMore();
  }

  /** Returns a new search for what is in the box. */
  async function newSearch() {
    const {Search} = await startedEngine();
    return new Search(box.value, part('lookup-kind').value);
  }

  /** Lists what the box asks for. Without the site's search, that is the index from there on. */
  const update = bench.oneAtATime(() => bench.attempt(async () => {
    if (!box.value.trim() || !bench.isExtended) return browse({text: box.value});
    const mine = ++turn;
    const started = await newSearch();
    const items = await nextItems(started);
    if (mine !== turn) return;
    search = started;
    showList(items, '');
    showCount();
  }));

  async function showMore() {
    const mine = turn;
    part('lookup-more').hidden = true;
    const items = await nextItems(search);
    if (mine !== turn) return;
    list.append(...items);
    items[0]?.querySelector('button')?.focus();
    showCount();
  }

  /** Returns the ids of all the records that the text in the box finds. */
  async function foundIDs() {
    const whole = await newSearch();
    do await whole.next(Infinity); while (whole.hasMore());
    return idsOf(whole.shown);
  }

  /** Shows the entry of a record. @param {string} id */
  async function choose(id) {
    const {html, text} = await bench.ask('look-up', {id});
    shownText = text;
    part('lookup-entry').innerHTML = html; // escaped by the core's templates
    part('lookup-actions').hidden = false;
    part('lookup-welcome').hidden = true;
    for (const button of list.querySelectorAll('button')) {
      button.setAttribute('aria-current', String(button.dataset.id === id));
    }
    part('lookup-actions').scrollIntoView({block: 'nearest'});
    part('lookup-entry').querySelector('.heading')?.scrollIntoView({block: 'nearest'});
  }

  /** Starts anew, for another export or language. @param {BenchKind[]} kinds */
  function start(kinds) {
    engine = undefined;
    offerKinds('lookup-kind', kinds);
    part('lookup-entry').replaceChildren();
    part('lookup-actions').hidden = true;
    part('lookup-welcome').hidden = false;
    return update();
  }

  /** @param {BenchKind[]} kinds */
  const kindOptions = kinds => kinds.map(({kind, name, count}) => new Option(`${name} (${bench.number(count)})`, kind));

  /** Fills a list with kinds of heading, and keeps its choice. @param {string} id @param {BenchKind[]} kinds */
  function offerKinds(id, kinds) {
    const chosen = part(id).value;
    part(id).replaceChildren(new Option(say('bench.all-kinds'), ''), ...kindOptions(kinds));
    bench.select(id, chosen);
  }

  /** Empties the view, since an export may hold private fields. */
  function clear() {
    turn++;
    box.value = '';
    shownText = '';
    search = undefined;
    engine = undefined;
    showList([], '');
    part('lookup-entry').replaceChildren();
  }

  box.addEventListener('input', update);
  part('lookup-kind').addEventListener('change', update);
  box.addEventListener('keydown', event => {
    const first = list.querySelector('button');
    if (event.key === 'Enter') first?.click();
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    first?.focus();
  });
  list.addEventListener('keydown', event => {
    const row = /** @type {Element} */ (event.target).closest('li');
    const beside = {ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling ?? box}[event.key];
    if (!beside) return;
    event.preventDefault();
    /** @type {HTMLElement} */ (beside.querySelector('button') ?? beside).focus();
  });
  part('lookup-more').addEventListener('click', () => bench.attempt(showMore));
  part('lookup-browse').addEventListener('click', () => bench.attempt(() => browse({text: box.value})));
  part('lookup-edit').addEventListener('click', () => recordTab.edit(shownText));
  part('lookup-entry').addEventListener('click', event => {
    const link = /** @type {Element} */ (event.target).closest('a')?.getAttribute('href');
    if (!link?.startsWith('#id=')) return;
    event.preventDefault();
    bench.attempt(() => choose(new URLSearchParams(link.slice(1)).get('id') ?? ''));
  });

  /** Returns what is being searched for, or "". */
  const text = () => (bench.isExtended ? box.value.trim() : '');

  return {start, clear, choose, foundIDs, kindOptions, offerKinds, text};
})();
