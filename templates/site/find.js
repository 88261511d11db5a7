// A search: it reads shards as far as results are wanted, and keeps the best hit of each record.

// What one page of results may download, in kB: once it has something to show, and at the most.
const usualDownload = 65;
const mostDownload = 190;
// A small shard counts as this much, since each is a request to wait for.
const smallestShard = 20;
const pageOfHits = 30;

/** @param {Map<string, Hit>} hits by record @param {Hit | undefined} hit */
function keepBest(hits, hit) {
  if (!hit) return;
  const earlier = hits.get(hit.form.address);
  if (!earlier || compareHits(hit, earlier) < 0) hits.set(hit.form.address, hit);
}

class Search {
  /** @param {string} text @param {string} entity or "" for all */
  constructor(text, entity) {
    this.text = text;
    this.query = readQuery(text);
    this.entity = entity;
    /** @type {Map<string, Hit>} */
    this.found = new Map();
    /** @type {Map<string, Hit>} */
    this.near = new Map();
    /** @type {Hit[]} in the order shown, which more results do not upset */
    this.shown = [];
    /** @type {Form[]} all that were read */
    this.forms = [];
    /** @type {Set<string>} the names of those that were read */
    this.files = new Set();
    // In kB, for the latest page of results.
    this.downloaded = 0;
    // Every form that has all the terms has been read.
    this.hasReadForms = false;
    // A term is in more descriptions than the index lists.
    this.isCut = false;
    this.steps = plan(this);
    /** @type {Step | void} one that waits for "More" */
    this.step = undefined;
  }

  /** Adds a file to what has been downloaded. @param {Shard} file */
  count(file) {
    if (!this.files.has(file.name)) this.downloaded += file.size;
    this.files.add(file.name);
  }

  /** @param {string} start of a key @returns {Promise<Shard[]>} */
  shardsFor(start, isWholeWord = false) {
    return shardsFor(start, isWholeWord, list => this.count(list));
  }

  /** @param {number} kind @returns {boolean} whether there is a hit of that kind, or of a better one */
  has(kind) {
    return [...this.found.values()].some(hit => hit.kind <= kind);
  }

  /** @returns {boolean} whether a form is just what was typed, dates and qualifiers aside */
  hasTheName() {
    return [...this.found.values()].some(hit => hit.kind === hitKinds.plain && hit.rank < ranks.ending);
  }

  /** @returns {boolean} whether plain hits fill a page */
  hasMany() {
    return [...this.found.values()].filter(hit => hit.kind === hitKinds.plain).length >= pageOfHits;
  }

  /** @returns {boolean} whether a near match has all the terms, with slips */
  hasSlip() {
    return [...this.near.values()].some(hit => hit.mended);
  }

  /** @param {Term} term @returns {boolean} whether any form or description that was read has it */
  knows(term) {
    return this.forms.some(form => fitTerms([term], form).unmatched.length === 0 || isDescribedBy(term, form));
  }

  /** @param {Shard} shard */
  async read(shard) {
    this.count(shard);
    if (shard.name.startsWith('words/')) return; // the plan reads the vocabulary
    const {forms, cutWords} = await readShard(shard);
    this.forms = this.forms.concat(forms);
    /** @param {string} word */
    const hasAllTerms = word => this.query.terms.every(term => word.startsWith(term.word) || term.inflections.has(word));
    this.isCut ||= cutWords.some(hasAllTerms);
    const wanted = forms.filter(form => !this.entity || form.entity === this.entity);
    for (const form of wanted) keepBest(this.found, match(this.query, form));
    if (this.has(hitKinds.helped)) return;
    for (const form of wanted) keepBest(this.near, matchNearly(this.query, form));
  }

  /** @returns {Hit[]} the nearest of the near matches, if nothing better was found */
  nearHits() {
    const few = 3;
    if (this.has(hitKinds.helped) || this.found.size >= few) return [];
    const hits = [...this.near.values()].filter(hit => !this.found.has(hit.form.address)).sort(compareHits);
    return hits.filter(hit => hit.faults === hits[0].faults);
  }

  /** @returns {Hit[]} those that could be shown next */
  unshown() {
    const shown = new Set(this.shown.map(hit => hit.form.address));
    const hits = [...this.found.values(), ...this.nearHits()].filter(hit => !shown.has(hit.form.address));
    // Weaker hits wait while plain ones may still come.
    const mayFindMorePlain = !this.hasReadForms && this.has(hitKinds.plain);
    return mayFindMorePlain ? hits.filter(hit => hit.kind === hitKinds.plain) : hits;
  }

  /** @param {Step} step @returns {number} how many kB the page may have downloaded after it */
  limitFor(step) {
    if (step.need === 'needed') return mostDownload;
    if (step.need === 'spare') return usualDownload;
    const hasNews = this.unshown().some(hit => hit.kind !== hitKinds.near || hit.mended);
    return hasNews ? usualDownload : mostDownload;
  }

  /**
   * Follows the plan within one page's download. The first page does not stop when it is full,
   * since a later shard may have a better hit.
   * @param {number} count of the hits that are wanted
   */
  async readOn(count) {
    const isFirstPage = this.files.size === 0;
    let hasReadAny = false;
    this.downloaded = 0;
    while (isFirstPage || this.unshown().length < count) {
      this.step ??= (await this.steps.next()).value;
      if (!this.step) return;
      const step = {...this.step, size: Math.max(this.step.size, smallestShard)};
      if (!this.files.has(step.name)) {
        const fits = !hasReadAny || this.downloaded + step.size <= this.limitFor(step);
        if (!fits && step.need !== 'spare') return;
        if (fits) await this.read(step);
        hasReadAny = true;
      }
      this.step = undefined;
    }
  }

  /** The index has no description beside an identifier. This takes it from the heading's shard. @param {Hit} hit */
  async describe(hit) {
    const hasRoomForAsMuchAgain = 2 * this.downloaded <= usualDownload;
    if (!hasRoomForAsMuchAgain) return;
    const [shard] = await this.shardsFor(fold(hit.form.heading));
    if (!shard) return;
    const {forms} = await readShard(shard);
    const description = forms.find(form => form.address === hit.form.address)?.description ?? '';
    hit.form = {...hit.form, description};
  }

  /** @param {number} count @returns {Promise<Hit[]>} up to count further results */
  async next(count) {
    await this.readOn(count);
    const hits = this.unshown().sort(compareHits).slice(0, count);
    const [first] = hits;
    if (first?.form.role === roles.id && !first.form.description) await this.describe(first);
    this.shown.push(...hits);
    return hits;
  }

  /** @returns {boolean} whether there may be more matches than were found */
  isOpen() {
    return Boolean(this.step) || this.isCut;
  }

  /** @returns {boolean} */
  hasMore() {
    return Boolean(this.step) || this.unshown().length > 0;
  }
}
