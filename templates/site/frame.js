// What every page shares: the skip link and the switch of languages. Also the tree, and the bars of the index.

// Following the skip link would change the anchor, which chooses the record of a pack and the branch of a tree.
document.querySelector('.skip')?.addEventListener('click', event => {
  const content = /** @type {HTMLElement} */ (document.getElementById('headings') ?? document.querySelector('main'));
  event.preventDefault();
  content.tabIndex = -1;
  content.focus();
});

/** Makes the switch lead to the reader's query, record or branch, which the page's file alone does not tell. */
function keepPlaceInSwitch() {
  const links = /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll('header .languages a'));
  if (links.length === 0) return;
  // A record in a pack has a switch of its own, for readers without JavaScript. Its links are the right ones.
  const withoutScript = document.querySelector('.packed:target > noscript:last-child')?.textContent ?? '';
  const ofRecord = new DOMParser().parseFromString(withoutScript, 'text/html').querySelectorAll('a');
  links.forEach((link, i) => {
    link.dataset.page ??= link.getAttribute('href') ?? '';
    link.href = ofRecord[i]?.getAttribute('href') ?? link.dataset.page;
    link.search = location.search;
    if (document.querySelector('.branch')) link.hash = location.hash;
  });
}

/** Opens the way to the line of the tree that the address names. */
function showInTree() {
  const line = document.getElementById(location.hash.slice(1))?.closest('.branch li');
  if (!line) return;
  for (let above = line.parentElement; above; above = above.parentElement) {
    if (above instanceof HTMLDetailsElement) above.open = true;
  }
  line.querySelector(':scope > details')?.setAttribute('open', '');
  line.scrollIntoView();
}

const unfold = document.getElementById('unfold');
if (unfold && document.querySelector('.branch details')) {
  unfold.hidden = false;
  unfold.addEventListener('click', ({target}) => {
    if (!(target instanceof HTMLButtonElement)) return;
    for (const fold of document.querySelectorAll('details')) fold.open = target.value === 'open';
  });
}

// On a phone each bar is one line that scrolls sideways. This brings its current link to the middle.
for (const current of document.querySelectorAll(':is(.letters, .sections, .scripts, .menu) [aria-current]')) {
  const bar = /** @type {HTMLElement} */ (current.closest('ul, nav'));
  const place = current.getBoundingClientRect();
  const room = bar.getBoundingClientRect();
  bar.scrollLeft += place.left - room.left - (room.width - place.width) / 2;
}

for (const event of ['pageshow', 'hashchange', 'focusin', 'pointerdown', 'click']) {
  addEventListener(event, keepPlaceInSwitch, {capture: true});
}
addEventListener('hashchange', showInTree);
showInTree();
