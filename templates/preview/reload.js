// Reloads the page after a rebuild, and shows what is wrong with an edit.
(() => {
  const {version, workbench} = /** @type {HTMLElement} */ (document.currentScript).dataset;
  const banner = document.createElement('pre');
  banner.id = 'preview-fault';
  banner.setAttribute('role', 'alert');
  banner.style.cssText = 'position:sticky;top:0;z-index:9;flex:none;max-height:40vh;overflow:auto;' +
    'margin:0;padding:.8rem;background:#a4231a;color:#fff;white-space:pre-wrap';
  banner.hidden = true;
  document.body.prepend(banner);
  const link = Object.assign(document.createElement('a'), {href: '/_preview/workbench', textContent: workbench});
  document.querySelector('header nav')?.append(link);

  async function poll() {
    try {
      const response = await fetch('/_preview/state');
      /** @type {{version: number, fault: string}} */
      const state = await response.json();
      if (state.version !== Number(version)) return location.reload();
      if (banner.textContent !== state.fault) banner.textContent = state.fault;
      banner.hidden = !state.fault;
    } catch {
      // The server has stopped, and may be started again.
    }
    setTimeout(poll, 400);
  }
  poll();
})();
