// Starts the workbench: its language, tabs and menus, and what is dropped on it or comes in its address.
(() => {
  const {part, say} = bench;

  const tabs = new BenchTabs(['record', 'handout', 'export'], name => {
    bench.tell('');
    bench.store('tab', name);
    // Records and exports share one set of choices.
    if (name !== 'handout') part(`${name}-choices`).append(part('choices'));
    if (name === 'handout') handoutTab.update();
  });

  function translate() {
    document.documentElement.lang = part('messages').value;
    document.title = `${say('bench.title')} · Kazalka`;
    const worded = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-word], [data-label]'));
    for (const each of worded) {
      const {word, label} = each.dataset;
      if (word) each.textContent = say(word);
      if (label) each.setAttribute(each instanceof HTMLIFrameElement ? 'title' : 'aria-label', say(label));
    }
    part('lookup-text').placeholder = say('bench.search');
    recordTab.translate();
  }

  function update() {
    recordTab.update();
    if (tabs.current === 'handout') handoutTab.update();
    bench.attempt(exportTab.update);
  }

  for (const id of ['messages', 'dialect', 'language', 'style']) {
    part(id).value = bench.stored(id);
    part(id).value ||= id === 'messages' ? bench.browsersLanguage() : '';
    part(id).addEventListener('change', () => {
      bench.store(id, part(id).value);
      bench.tell('');
      translate();
      update();
    });
  }

  /** Closes a menu when the user turns elsewhere, and lets the arrow keys walk it. @param {HTMLDetailsElement} menu */
  function actAsMenu(menu) {
    addEventListener('click', event => {
      if (!menu.querySelector('summary')?.contains(/** @type {Node} */ (event.target))) menu.open = false;
    });
    menu.addEventListener('focusout', event => {
      if (event.relatedTarget && !menu.contains(/** @type {Node} */ (event.relatedTarget))) menu.open = false;
    });
    menu.addEventListener('keydown', event => {
      const items = /** @type {HTMLElement[]} */ ([...menu.querySelectorAll('summary, button')]);
      const at = items.indexOf(/** @type {HTMLElement} */ (event.target));
      const next = {ArrowDown: items[at + 1] ?? items[0], ArrowUp: items.at(at - 1), Escape: items[0]}[event.key];
      if (!next) return;
      event.preventDefault();
      menu.open = event.key !== 'Escape';
      next.focus();
    });
  }
  document.querySelectorAll('details.dropdown').forEach(menu => actAsMenu(/** @type {HTMLDetailsElement} */ (menu)));

  /** Returns the view of the export that is open, or "". */
  const exportView = () => (tabs.current === 'export' && exportTab.isReady ? exportTab.views.current : '');

  /** Opens a file of records, or in the view that matches them a file of names. @param {File} file */
  async function openRecords(file) {
    if (exportView() === 'changes') await changes.open(file);
    else if (exportView() === 'match') await nameList.open(file);
    else if (tabs.current === 'export') await exportTab.open(file, 'export');
    else await recordTab.open(file, '');
  }

  /** Gives each dropped file to the part that it is for. @param {File[]} files */
  async function openDropped(files) {
    const lessons = files.filter(file => /\.(md|markdown)$/i.test(file.name));
    const settings = files.filter(file => /\.toml$/i.test(file.name) && bench.isExtended);
    const pictures = files.filter(bench.isPicture);
    const records = files.filter(file => ![...lessons, ...settings, ...pictures].includes(file));
    if (records.length > 1) throw new Error(say('bench.one-file'));
    if (settings.length > 0) tabs.show('export');
    if (records.length > 0) await openRecords(records[0]);

    const isForTheSite = bench.isExtended && tabs.current === 'export' && lessons.length === 0;
    const logo = isForTheSite ? pictures.shift() : undefined;
    if (settings.length > 0 || logo) exportTab.views.show('publish');
    if (settings.length > 0) await siteForm.openSettings(settings[0]);
    if (logo) await siteForm.openLogo(logo);

    if (isForTheSite || lessons.length + pictures.length === 0) return;
    tabs.show('handout');
    await handoutTab.open([...lessons, ...pictures]);
  }

  const dropWords = new Map([['changes', 'bench.drop-older'], ['match', 'bench.view-match']]);

  // Dragged text is left to the editors.
  let dragTimer = 0;
  addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    part('drop').textContent = say(dropWords.get(exportView()) ?? 'bench.drop');
    part('drop').hidden = false;
    clearTimeout(dragTimer);
    dragTimer = setTimeout(() => { part('drop').hidden = true; }, 600); // dragover repeats while a file is held
  });
  addEventListener('drop', event => {
    part('drop').hidden = true;
    const files = [...event.dataTransfer?.files ?? []];
    if (files.length === 0) return;
    event.preventDefault();
    bench.attempt(() => openDropped(files));
  });

  /** Opens the record that a shared link has after its #. */
  function openAddress() {
    const link = location.href;
    if (!location.hash.startsWith(recordTab.linkStart)) return;
    history.replaceState(null, '', link.split('#')[0]); // a reload must not undo later typing
    tabs.show('record');
    recordTab.openLink(link);
  }
  addEventListener('hashchange', openAddress);

  translate();
  tabs.show(bench.stored('tab'));
  const editors = new Map([['record', recordTab.editor], ['handout', handoutTab.editor]]);
  editors.get(tabs.current)?.area.focus({preventScroll: true});
  openAddress();
  update();
})();
