// What the build tells the scripts, and the loading of data files.

/** @typedef {{folds: Record<string, string>, words: Record<string, string>, parts: string[] | null, packed: boolean, packs: number, searchRoot: string}} SiteData */

const shared = /** @type {Window & {kazalkaData?: SiteData, kazalkaLoaded?: (name: string, data: unknown) => void}} */ (window);
const siteData = /** @type {SiteData} */ (shared.kazalkaData);
const siteRoot = new URL('.', /** @type {HTMLScriptElement} */ (document.currentScript).src).href;

/** @type {Map<string, Promise<unknown>>} */
const loads = new Map();
/** @type {Map<string, (data: unknown) => void>} */
const awaited = new Map();
/** @param {string} name @param {unknown} data */
shared.kazalkaLoaded = (name, data) => awaited.get(name)?.(data);

/**
 * Loads a data file as a script, since a page on disk may not fetch.
 * @param {string} name
 * @param {string} root
 * @returns {Promise<unknown>}
 */
function load(name, root = siteRoot) {
  const loading = loads.get(name) ?? new Promise((resolve, reject) => {
    awaited.set(name, resolve);
    const script = document.createElement('script');
    script.src = `${root}${name}.js`;
    script.onerror = () => {
      loads.delete(name);
      reject(new Error(name));
    };
    document.head.append(script);
  });
  loads.set(name, loading);
  return loading;
}

/** @param {string} text @returns {string} its UTF-8 in hexadecimal, which sorts as Go sorts the text */
function hex(text) {
  return Array.from(new TextEncoder().encode(text), byte => byte.toString(16).padStart(2, '0')).join('');
}
