// The "start from" box of the index: it leads to where the typed text would file.

/**
 * The twin of authority.Alphabet's keys, in hexadecimal. The usual marks part the elements.
 * @param {string} text @param {Record<string, string>} letters @returns {string}
 */
function filingKey(text, letters) {
  const endOfElement = '01', endOfWord = '02', number = '03', otherScript = 'fe';
  let key = '', pending = '', rest = text.normalize('NFC').toLowerCase();
  while (rest) {
    const [first, second = ''] = rest;
    let piece = first, weight = '';
    if (/[0-9]/.test(first)) {
      piece = rest.match(/^[0-9]+/)?.[0] ?? first;
      const digits = piece.replace(/^0+/, '');
      weight = number + Math.min(digits.length, 255).toString(16).padStart(2, '0') + hex(digits);
    } else if (/^([,;(]|--|\. )/.test(rest)) {
      pending = endOfElement;
    } else if (second && Object.hasOwn(letters, first + second)) {
      piece = first + second;
      weight = letters[piece];
    } else if (foldCharacter(first) === ' ') {
      pending ||= endOfWord;
    } else {
      weight = letters[first] ?? Array.from(foldCharacter(first), plain => letters[plain] ?? otherScript + hex(plain)).join('');
    }
    if (weight) [key, pending] = [key + (key && pending) + weight, ''];
    rest = rest.slice(piece.length);
  }
  return key;
}

/** @param {string} text @param {string} section @returns {Promise<string>} the address of the place where it would file */
async function placeInIndex(text, section) {
  const key = filingKey(text, /** @type {Record<string, string>} */ (await load('browse/letters')));
  const pages = /** @type {[string, string][]} */ (await load(`browse/${section}/pages`));
  const [, path] = pages.find(([last]) => last >= key) ?? pages[pages.length - 1];
  return `${siteRoot}${path}#from-${key}`;
}

function markStart() {
  const key = location.hash.match(/^#from-([0-9a-f]*)$/)?.[1];
  const lines = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-key]'))];
  const start = key === undefined ? undefined : lines.find(line => (line.dataset.key ?? '') >= key) ?? lines.at(-1);
  lines.forEach(line => line.classList.toggle('start', line === start));
  start?.querySelector('a')?.focus({preventScroll: true});
  start?.scrollIntoView({block: 'center'});
}

const startForm = document.getElementById('start-from');
if (startForm) {
  const box = /** @type {HTMLInputElement} */ (startForm.querySelector('input'));
  startForm.hidden = false;
  startForm.addEventListener('submit', async event => {
    event.preventDefault();
    location.href = await placeInIndex(box.value, startForm.dataset.section ?? 'all');
  });
  addEventListener('hashchange', markStart);
  markStart();
}
