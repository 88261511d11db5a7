// The files of the search index, which site/internal/search describes.

/** @typedef {{name: string, size: number}} Shard its size is in kB, as downloaded */
/** @typedef {[first: string, name: string, continues: number, size: number][]} ShardList */

const keyBytes = 24;

/** Several languages may share one index. @param {string} name @returns {Promise<unknown>} */
function loadSearch(name) {
  return load(`search/${name}`, siteRoot + siteData.searchRoot);
}

/**
 * @param {string} prefix
 * @param {(list: Shard) => void} loaded is told of the list that had to be read
 * @returns {Promise<Shard[]>} the shards that may hold keys that start so
 */
async function shardsFor(prefix, loaded) {
  const low = hex(prefix.slice(0, new TextEncoder().encodeInto(prefix, new Uint8Array(keyBytes)).read)), part = low.slice(0, 2);
  if (!siteData.parts?.includes(part)) return [];
  const shards = /** @type {ShardList} */ (await loadSearch(part)), shardsInAKilobyte = 100;
  loaded({name: part, size: shards.length / shardsInAKilobyte});
  const firsts = shards.map(([first]) => hex(first));
  /** @param {number} i */
  const reachesLow = i => i + 1 === shards.length || firsts[i + 1] > low || firsts[i + 1] === low && shards[i + 1][2];
  return shards.filter((_, i) => firsts[i] < `${low}g` && reachesLow(i))
    .map(([, name, , size]) => ({name: `${name[0]}/${part}${name.slice(1)}`, size}));
}

/** @type {Map<string, {forms: Form[], cutWords: string[]}>} */
const readShards = new Map();

/** @param {Shard} shard @returns {Promise<{forms: Form[], cutWords: string[]}>} cutWords are in more descriptions than are listed */
async function readShard({name}) {
  const rows = /** @type {Row[]} */ (await loadSearch(name));
  const read = readShards.get(name) ?? {forms: readForms(rows), cutWords: rows.flatMap(row => (row.length === 1 ? row[0] : []))};
  readShards.set(name, read);
  return read;
}
