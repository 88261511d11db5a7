// The buttons that copy a record's heading and its permanent address.

/** Copies the text of an element, and says so beside the buttons. @param {Element} record @param {Element} source */
async function copyText(record, source) {
  try {
    await navigator.clipboard.writeText(source.textContent ?? '');
  } catch {
    // A site on plain http has no clipboard object. If this fails too, the text stays selected.
    getSelection()?.selectAllChildren(source);
    if (!document.execCommand('copy')) return;
  }
  record.querySelector('.copied')?.replaceChildren(siteData.words['site.copied']);
}

/**
 * A site that was built without a base URL learns its address from the server. A file on disk has none to pass on.
 * @param {Element} record @returns {Element | null}
 */
function permanentAddress(record) {
  const given = record.querySelector('.address');
  const list = record.querySelector('.facts');
  if (given || !list || !location.protocol.startsWith('http')) return given;
  const label = document.createElement('dt');
  const address = document.createElement('dd');
  label.textContent = siteData.words['record.address'];
  address.className = 'address';
  address.textContent = location.origin + location.pathname + (record.matches('.packed') ? `#${record.id}` : '');
  list.append(label, address);
  return address;
}

for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('.copy'))) {
  const record = /** @type {HTMLElement} */ (button.closest('.packed, main'));
  button.hidden = false;
  button.addEventListener('click', () => copyText(record, /** @type {HTMLElement} */ (record.querySelector('h1'))));

  const address = permanentAddress(record);
  if (!address) continue;
  const second = document.createElement('button');
  second.textContent = siteData.words['record.copy_address'];
  second.addEventListener('click', () => copyText(record, address));
  button.after(second);
}
