// Reads the files of the search index, which site/internal/search/README.md describes.

/** @typedef {{name: string, size: number}} Shard its size is in kB, as downloaded */
/** @typedef {[first: string, name: string, continues: number, size: number][]} ShardList */
/** @typedef {Shard & {first: string, continues: boolean}} ListedShard its first key is in hexadecimal */
/** @typedef {{forms: Form[], cutWords: string[]}} ShardContent cutWords are in more descriptions than are listed */

const bytesOfAKey = 24;

/** @type {Map<string, ListedShard[]>} */
const readLists = new Map();
/** @type {Map<string, ShardContent>} */
const readShards = new Map();

/** @param {string} part the first byte of its keys, in hexadecimal @returns {Promise<ListedShard[]>} */
async function shardsOfPart(part) {
  const list = /** @type {ShardList} */ (await loadSearch(part));
  const shards = readLists.get(part) ?? list.map(([first, name, continues, size]) => (
    {first: hex(first), continues: continues === 1, name: `${name[0]}/${part}${name.slice(1)}`, size}));
  readLists.set(part, shards);
  return shards;
}

/**
 * @param {string} start of a key
 * @param {boolean} isWholeWord the keys may go on only with a space
 * @param {(list: Shard) => void} loaded is told of the list that had to be read
 * @returns {Promise<Shard[]>} the shards that may hold such keys
 */
async function shardsFor(start, isWholeWord, loaded) {
  const fitting = new TextEncoder().encodeInto(start, new Uint8Array(bytesOfAKey)).read;
  const low = hex(start.slice(0, fitting));
  const high = low + (isWholeWord ? hex('!') : 'ff'); // ! follows the space, and no character has the byte ff
  const part = low.slice(0, 2);
  if (!siteData.parts?.includes(part)) return [];
  const shards = await shardsOfPart(part);
  const shardsInAKilobyte = 100;
  loaded({name: part, size: shards.length / shardsInAKilobyte});
  return shards.filter((shard, i) => {
    const next = shards[i + 1];
    const reachesLow = !next || next.first > low || (next.first === low && next.continues);
    return shard.first < high && reachesLow;
  });
}

/** @param {Shard} shard @returns {Promise<ShardContent>} */
async function readShard({name}) {
  const rows = /** @type {Row[]} */ (await loadSearch(name));
  const content = readShards.get(name) ?? {
    forms: rows.filter(row => row.length > 1).map(readForm),
    cutWords: rows.filter(row => row.length === 1).map(([word]) => word),
  };
  readShards.set(name, content);
  return content;
}
