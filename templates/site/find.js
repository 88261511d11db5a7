// A search: it reads shards as far as results are wanted, and keeps the best hit of each record.

// What one page of results may download, in kB: once it has something to show, and at the most.
const usualDownload = 70, mostDownload = 225;
// A small shard counts as this much, since each is a request to wait for.
const smallestShard = 20;
const pageOfHits = 30;

/** @param {Map<string, Hit>} hits by record @param {Hit | undefined} hit */
function keepBest(hits, hit) {
  const earlier = hit && hits.get(hit.form.address);
  if (hit && (!earlier || compareHits(hit, earlier) < 0)) hits.set(hit.form.address, hit);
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
    /** @type {Set<string>} */
    this.files = new Set();
    this.downloaded = 0;
    // Every form that has all the terms has been read.
    this.hasReadForms = false;
    // A term is in more descriptions than the index lists.
    this.isCut = false;
    this.steps = plan(this);
    /** @type {Step | void} one that waits for "More" */
    this.step = undefined;
  }

  /** @param {Shard} file */
  count(file) {
    if (!this.files.has(file.name)) this.downloaded += file.size;
    this.files.add(file.name);
  }

  /** @param {string} prefix @returns {Promise<Shard[]>} */
  shardsFor(prefix) {
    return shardsFor(prefix, list => this.count(list));
  }

  /** @param {number} kind @returns {boolean} whether there is a hit of that kind, or of a better one */
  has(kind) {
    return [...this.found.values()].some(hit => hit.kind <= kind);
  }

  /** @returns {boolean} whether a form is just what was typed, dates and qualifiers aside */
  hasTheName() {
    return [...this.found.values()].some(hit => hit.kind === hitKinds.plain && hit.rank < ranks.part);
  }

  /** @returns {boolean} */
  hasMany() {
    return [...this.found.values()].filter(hit => hit.kind === hitKinds.plain).length >= pageOfHits;
  }

  /** @returns {boolean} whether a near match has all the terms, with slips */
  hasSlip() {
    return [...this.near.values()].some(hit => hit.mended);
  }

  /** @param {Term} term @returns {boolean} whether any form or description that was read has it */
  knows(term) {
    return this.forms.some(form => assignWords([term], form).missing.length === 0 || isDescribedBy(term, form));
  }

  /** @param {Shard} shard */
  async read(shard) {
    if (shard.name.startsWith('words/')) return this.count(shard); // the plan reads the vocabulary
    const {forms, cutWords} = await readShard(shard);
    this.count(shard);
    this.forms = this.forms.concat(forms);
    this.isCut ||= cutWords.some(word => this.query.terms.every(term => word.startsWith(term.word)));
    const wanted = forms.filter(form => !this.entity || form.entity === this.entity);
    for (const form of wanted) keepBest(this.found, match(this.query, form));
    if (!this.has(hitKinds.helped)) for (const form of wanted) keepBest(this.near, matchNearly(this.query, form));
  }

  /** @returns {Hit[]} the nearest of the near matches, if nothing better was found */
  nearHits() {
    const few = 3;
    if (this.has(hitKinds.helped) || this.found.size >= few) return [];
    const hits = [...this.near.values()].filter(hit => !this.found.has(hit.form.address)).sort(compareHits);
    return hits.filter(hit => hit.faults === hits[0].faults);
  }

  /** @returns {Hit[]} */
  unshown() {
    const shown = new Set(this.shown.map(hit => hit.form.address));
    // Weaker hits wait while plain ones may still come.
    const onlyPlain = !this.hasReadForms && this.has(hitKinds.plain);
    return [...this.found.values(), ...this.nearHits()]
      .filter(hit => !shown.has(hit.form.address) && (!onlyPlain || hit.kind === hitKinds.plain));
  }

  /** @param {number} count @returns {Promise<Hit[]>} up to count further results */
  async next(count) {
    const isFirstPage = this.files.size === 0;
    let steps = 0;
    this.downloaded = 0;
    while ((isFirstPage || this.unshown().length < count) && (this.step ??= (await this.steps.next()).value)) {
      const step = {...this.step, size: Math.max(this.step.size, smallestShard)};
      const hasNews = this.unshown().some(hit => hit.kind !== hitKinds.near || hit.mended);
      const limit = step.need === 'needed' || step.need === 'useful' && !hasNews ? mostDownload : usualDownload;
      if (!this.files.has(step.name)) {
        const fits = steps === 0 || this.downloaded + step.size <= limit;
        if (!fits && step.need !== 'spare') break;
        if (fits) await this.read(step);
        steps++;
      }
      this.step = undefined;
    }
    const hits = this.unshown().sort(compareHits).slice(0, count);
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
