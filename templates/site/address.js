// The addresses of records, which site/internal/address describes.

/** The hash FNV-1a, as address.ShortHash computes it. @param {string} name @returns {number} */
function shortHash(name) {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash;
}

/** @param {string} name a record's @param {number} packs in a folder @returns {string} the end of its address */
function packedName(name, packs) {
  return `${(shortHash(name) >>> 16) % packs}.html#id-${name}`;
}

/** @param {string} record its folder's two letters, then its name @returns {string} */
function recordURL(record) {
  const folder = `${siteRoot}records/${record.slice(0, 2)}/`;
  const name = record.slice(2);
  return folder + (siteData.packed ? packedName(name, siteData.packs) : `${name}.html`);
}

// A pack shows the record that its address names by CSS alone. This adds the title,
// and leads on from the old address of a merged record.
const missingRecord = document.getElementById('missing');
if (missingRecord) {
  const siteTitle = document.title;
  const update = () => {
    const shown = document.getElementById(location.hash.slice(1) || 'no record');
    const survivor = shown?.matches('[id^="id-"]') && shown.querySelector('a.survivor');
    if (survivor instanceof HTMLAnchorElement) location.replace(survivor.href);
    const heading = shown?.querySelector('h1');
    document.title = heading ? `${heading.textContent} · ${siteTitle}` : siteTitle;
    missingRecord.hidden = location.hash === '';
  };
  addEventListener('hashchange', update);
  update();
}

// A site that has become packed forwards the addresses that it had before.
const earlierAddress = location.pathname.match(/\/records\/([a-z2-7]{2})\/([\w-]+)(\.html)?$/);
const isMissingPage = !location.hash && document.getElementById('not-found');
if (siteData.packed && isMissingPage && earlierAddress) {
  location.replace(recordURL(earlierAddress[1] + earlierAddress[2]));
}
