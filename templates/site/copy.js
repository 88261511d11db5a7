// The button that copies a record's heading.

for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('.copy'))) {
  button.hidden = false;
  button.addEventListener('click', async () => {
    const record = /** @type {HTMLElement} */ (button.closest('.packed, main'));
    const heading = /** @type {HTMLElement} */ (record.querySelector('h1'));
    try {
      await navigator.clipboard.writeText(heading.textContent ?? '');
    } catch {
      // A site on plain http has no clipboard object. If this fails too, the heading stays selected.
      getSelection()?.selectAllChildren(heading);
      if (!document.execCommand('copy')) return;
    }
    record.querySelector('.copied')?.replaceChildren(siteData.words['site.copied']);
  });
}
