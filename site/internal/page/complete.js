// Adds to a page what only scripts use, so that no page has to carry it. It runs before the scripts
// of every release, and gives them the markup that they expect. It leaves alone what a page has already.
{
  /** @type {Record<string, string>} */
  const words = Reflect.get(window, 'kazalkaData').words;

  /** @param {string} tag @param {Record<string, string>} attributes @returns {HTMLElement} */
  const make = (tag, attributes) => {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };

  // The list that opens under the search box, in place of the browser's own.
  const box = document.getElementById('q');
  if (box && !document.getElementById('offers')) {
    box.setAttribute('autocomplete', 'off');
    box.setAttribute('spellcheck', 'false');
    const offers = make('div', {class: 'offers'});
    offers.append(
      make('div', {id: 'offers', class: 'hits', role: 'listbox', 'aria-label': words['site.search'], hidden: ''}),
      make('p', {id: 'offers-status', role: 'status'}),
    );
    box.parentElement?.append(offers);
  }

  // The tools of each record. In a pack, its download is made from the tagged record that the page shows.
  for (const tools of document.querySelectorAll('.tools[data-record]')) {
    const copy = make('button', {class: 'copy', type: 'button', hidden: ''});
    copy.textContent = words['site.copy'];
    tools.prepend(copy);

    const inPack = tools.closest('.packed');
    const tagged = inPack?.querySelector('pre.tagged');
    if (inPack && tagged instanceof HTMLElement) {
      const download = make('a', {
        download: `${inPack.id.replace('id-', '')}.xml`,
        'data-tagged': tagged.dataset.recorded ?? tagged.textContent ?? '',
        hidden: '',
      });
      download.textContent = words['site.marcxml'];
      copy.after(download);
    }
    tools.append(make('span', {class: 'copied', role: 'status'}));
  }

  // The filing key of each line of the index, in hexadecimal. appendKey in package browse describes their form.
  const index = document.querySelector('[data-keys]');
  let key = '';
  index?.getAttribute('data-keys')?.split(' ').forEach((encoded, line) => {
    const bytes = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
    const [shared, ...own] = Array.from(bytes, byte => byte.charCodeAt(0));
    key = key.slice(0, 2 * shared) + own.map(byte => byte.toString(16).padStart(2, '0')).join('');
    index.children[line]?.setAttribute('data-key', key);
  });
}
