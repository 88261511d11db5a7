// The "start from" box of the index: it leads to where the typed text would file.

// The bytes of a filing key that are no letter.
const keyBytes = {endOfElement: '01', endOfWord: '02', number: '03', otherScript: 'fe'};

/** A number files by its length, and then by its digits. @param {string} digits @returns {string} */
function numberKey(digits) {
  const significant = digits.replace(/^0+/, '');
  const length = Math.min(significant.length, 255).toString(16).padStart(2, '0');
  return keyBytes.number + length + hex(significant);
}

/**
 * A character that the alphabet lacks files as its plain letters.
 * @param {string} character @param {Record<string, string>} letters @returns {string}
 */
function characterKey(character, letters) {
  const plainKeys = Array.from(foldCharacter(character), plain => letters[plain] ?? keyBytes.otherScript + hex(plain));
  return letters[character] ?? plainKeys.join('');
}

/**
 * The twin of authority.Alphabet's keys, in hexadecimal. The usual marks part the elements.
 * @param {string} text @param {Record<string, string>} letters the key of each @returns {string}
 */
function filingKey(text, letters) {
  let key = '';
  let separator = ''; // it is written only between two letters or numbers
  let rest = text.normalize('NFC').toLowerCase();
  while (rest) {
    const [first, second = ''] = rest;
    const digits = rest.match(/^[0-9]+/)?.[0];
    let piece = first;
    let weight = '';
    if (digits) {
      piece = digits;
      weight = numberKey(digits);
    } else if (/^([,;(]|--|\. )/.test(rest)) {
      separator = keyBytes.endOfElement;
    } else if (second && Object.hasOwn(letters, first + second)) { // such as lj
      piece = first + second;
      weight = letters[piece];
    } else if (foldCharacter(first) === ' ') {
      separator ||= keyBytes.endOfWord;
    } else {
      weight = characterKey(first, letters);
    }
    if (weight) {
      key += key ? separator + weight : weight;
      separator = '';
    }
    rest = rest.slice(piece.length);
  }
  return key;
}

/** @param {string} text @param {string} section @returns {Promise<string>} the address at which it would file */
async function placeInIndex(text, section) {
  const key = filingKey(text, /** @type {Record<string, string>} */ (await load('browse/letters')));
  const pages = /** @type {[string, string][]} */ (await load(`browse/${section}/pages`));
  const [, path] = pages.find(([last]) => last >= key) ?? pages[pages.length - 1];
  return `${siteRoot}${path}#from-${key}`;
}

/** Marks the line at which the key in the address would file, and scrolls there. */
function markStart() {
  const key = location.hash.match(/^#from-([0-9a-f]*)$/)?.[1];
  const lines = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-key]'))];
  /** @type {HTMLElement | undefined} */
  let start;
  if (key !== undefined) start = lines.find(line => (line.dataset.key ?? '') >= key) ?? lines.at(-1);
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
