// The button that copies a record's heading.

const copyButton = document.getElementById('copy');
if (copyButton) {
  const heading = /** @type {HTMLElement} */ (document.querySelector('h1'));
  copyButton.hidden = false;
  copyButton.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(heading.textContent ?? '');
    } catch {
      // A site on plain http has no clipboard object. If this fails too, the heading stays selected.
      getSelection()?.selectAllChildren(heading);
      if (!document.execCommand('copy')) return;
    }
    byID('copied').textContent = siteData.words['site.copied'];
  });
}
