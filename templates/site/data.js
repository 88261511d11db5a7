// What the build tells the scripts, and the loading of data files.

/**
 * @typedef {object} SiteData
 * @property {Record<string, string>} folds what folding makes of common letters
 * @property {Record<string, string>} words of the locale
 * @property {string[] | null} parts of the search index
 * @property {string[]} languages of the site
 * @property {boolean} packed
 * @property {number} packs in a folder
 * @property {string} searchRoot leads to the language whose search index this one uses
 */
/** @typedef {{kazalkaData?: SiteData, kazalkaLoaded?: (name: string, data: unknown) => void}} SharedNames */

const shared = /** @type {Window & SharedNames} */ (window);
const siteData = /** @type {SiteData} */ (shared.kazalkaData);
const siteRoot = new URL('.', /** @type {HTMLScriptElement} */ (document.currentScript).src).href;

/** @type {Map<string, Promise<unknown>>} */
const loads = new Map();
/** @type {Map<string, (data: unknown) => void>} */
const awaited = new Map();
/** Each data file calls this. @param {string} name @param {unknown} data */
shared.kazalkaLoaded = (name, data) => awaited.get(name)?.(data);

/**
 * Loads a data file once. It does so as a script, since a page on disk may not fetch.
 * @param {string} name @param {string} root @returns {Promise<unknown>}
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

/** @param {string} name of a file of the search index @returns {Promise<unknown>} */
function loadSearch(name) {
  return load(`search/${name}`, siteRoot + siteData.searchRoot);
}
