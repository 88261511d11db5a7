// Finds rows of the search index, which site/internal/search describes.

/** @typedef {[text: string, role?: number, address?: string, entity?: string, heading?: string, lang?: string]} Row */
/** @typedef {{text: string, role: number, address: string, entity: string, heading: string, lang: string, rank: number, folded: string}} Hit */

const roles = {heading: 0, parallel: 1, variant: 2, id: 3};
const keyBytes = 24;
// These bound the download. A shard of a national file is about 35 kB compressed.
const shardsAtOnce = 2, mostShards = 6;

/** @param {string} prefix @returns {Promise<string[]>} the shards that may hold keys that start so */
async function shardsFor(prefix) {
  const low = hex(prefix.slice(0, new TextEncoder().encodeInto(prefix, new Uint8Array(keyBytes)).read)), part = low.slice(0, 2);
  if (!siteData.parts?.includes(part)) return [];
  const shards = /** @type {[first: string, name: string, continues?: boolean][]} */ (await load(`search/${part}`));
  const firsts = shards.map(([first]) => hex(first));
  return shards.filter((_, i) => firsts[i] < `${low}g` && (i + 1 === shards.length || firsts[i + 1] > low || firsts[i + 1] === low && shards[i + 1][2]))
    .map(([, name]) => `search/${name[0]}/${part}${name.slice(1)}`);
}

/** @param {string[]} shards @returns {Promise<Row[]>} */
async function rowsOf(shards) {
  return /** @type {Row[][]} */ (await Promise.all(shards.map(load))).flat();
}

/**
 * Each typed word must start a word of its own, so that "ana ana" needs two.
 * @param {string[]} typed @param {string[]} words @returns {boolean}
 */
function startsWords(typed, words) {
  const free = [...words];
  return [...typed].sort((a, b) => b.length - a.length).every(word => {
    const at = free.findIndex(other => other.startsWith(word));
    return at >= 0 && free.splice(at, 1);
  });
}

/** @param {Row} row @param {string[]} typed @returns {Hit | undefined} */
function match([text, role, address = '', entity = '', heading = '', lang = ''], typed) {
  if (role === undefined) return undefined;
  const folded = fold(text), words = folded.split(' ');
  const elided = Array.from(text.matchAll(/\p{L}['’]([\p{L}\p{M}]{2,})/gu), ([, word]) => fold(word)), all = [...words, ...elided];
  let closeness = 3;
  if (role === roles.id) {
    if (!words.join('').startsWith(typed.join(''))) return undefined;
    closeness = words.join('') === typed.join('') ? 0 : 4;
  } else if (!startsWords(typed, all)) {
    return undefined;
  } else if (typed.every(word => all.includes(word))) {
    closeness = typed.length === words.length && typed.every(word => words.includes(word)) ? 0 : 1;
  }
  // Exact forms first, then authorised ones; among those, whole words and the entry element.
  const rank = closeness === 0 ? role : 10 + role * 10 + closeness * 2 + (typed.some(word => words[0].startsWith(word)) ? 0 : 1);
  return {text, role, address, entity, heading, lang, rank, folded};
}

/** A search that loads shards, the likeliest first, only as far as results are wanted. */
class Search {
  /** @param {string} query @param {string} entity or "" for all */
  constructor(query, entity) {
    this.typed = fold(query).split(' ').filter(Boolean).slice(0, 12);
    this.entity = entity;
    // An id is listed as one word. Typed with spaces, it is looked for only if the words find nothing.
    this.oneWord = !/\s/.test(query.trim());
    /** @type {Map<string, Hit>} the best for each record */
    this.found = new Map();
    /** @type {Hit[]} in the order shown, which more results do not upset */
    this.shown = [];
    /** @type {string[] | undefined} */
    this.queue = undefined;
  }

  /**
   * The shards of any one word hold every result. Where those are many, the
   * ones for the words together come first.
   * @returns {Promise<string[]>}
   */
  async plan() {
    if (this.typed.length === 0) return [];
    const ranges = await Promise.all(this.typed.map(shardsFor));
    const fewest = ranges.reduce((a, b) => (b.length < a.length ? b : a));
    const word = this.typed[ranges.indexOf(fewest)], phrase = this.typed.join(' ');
    const pairs = this.typed.filter(other => other !== word).flatMap(other => [`${other} ${word}`, `${word} ${other}`]);
    const likely = fewest.length > shardsAtOnce ? await Promise.all([phrase, ...pairs].map(shardsFor)) : [];
    const asID = this.oneWord ? await shardsFor(this.typed.join('')) : [];
    const first = likely.length > 0 ? likely.flatMap(shards => shards.slice(0, 1)) : fewest;
    return [...new Set([...asID.slice(0, 1), ...first, ...likely.flat(), ...asID, ...fewest])];
  }

  /** @param {string[]} shards */
  async read(shards) {
    for (const row of await rowsOf(shards)) {
      const hit = match(row, this.typed);
      if (hit && (!this.entity || hit.entity === this.entity) && hit.rank < (this.found.get(hit.address)?.rank ?? Infinity)) {
        this.found.set(hit.address, hit);
      }
    }
  }

  /** @param {number} count @returns {Promise<Hit[]>} up to count further results */
  async next(count) {
    const queue = this.queue ??= await this.plan();
    // A search reads on only while it has nothing new to show.
    const wanted = (/** @type {number} */ loaded) => this.shown.length + (loaded === 0 ? count : 1);
    for (let loaded = 0; queue.length > 0 && loaded < mostShards && this.found.size < wanted(loaded); loaded += shardsAtOnce) {
      await this.read(queue.slice(0, shardsAtOnce));
      queue.splice(0, shardsAtOnce);
    }
    if (this.found.size === 0 && !this.oneWord && this.typed.length > 1) {
      this.oneWord = true;
      await this.read((await shardsFor(this.typed.join(''))).slice(0, 1));
    }
    const old = new Set(this.shown.map(hit => hit.address));
    const hits = [...this.found.values()].filter(hit => !old.has(hit.address))
      .sort((a, b) => a.rank - b.rank || a.folded.localeCompare(b.folded, 'en', {numeric: true})).slice(0, count);
    this.shown.push(...hits);
    return hits;
  }

  /** @returns {boolean} */
  hasMore() {
    return this.found.size > this.shown.length || Boolean(this.queue?.length);
  }

  /** @returns {Promise<string>} the query with one slip mended, if that finds something */
  async suggestion() {
    for (const [i, word] of this.typed.entries()) {
      if (word.length < 3) continue;
      const letters = [...word], rest = letters.slice(1).join('');
      const places = [word, rest, letters[1] + letters[0] + letters.slice(2).join('')];
      const shards = (await Promise.all(places.map(shardsFor))).flatMap(range => range.slice(0, 1));
      const words = new Set((await rowsOf([...new Set(shards)])).flatMap(([text, role]) => (role === roles.id ? [] : fold(text).split(' '))));
      for (const near of [...words].filter(other => oneSlipApart(word, other)).slice(0, 4)) {
        const query = this.typed.map((other, j) => (j === i ? near : other)).join(' ');
        if ((await new Search(query, this.entity).next(1)).length > 0) return query;
      }
    }
    return '';
  }
}

/** A letter is wrong, missing or extra, or two are swapped. @param {string} a @param {string} b @returns {boolean} */
function oneSlipApart(a, b) {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return a !== b && (a.slice(i + 1) === b.slice(i + 1) || a.slice(i) === b.slice(i + 1) || a.slice(i + 1) === b.slice(i) ||
    a[i] === b[i + 1] && a[i + 1] === b[i] && a.slice(i + 2) === b.slice(i + 2));
}
