// Starts the workbench: its language, tabs and menus, and what is dropped on it or comes in its address.
(() => {
  const {part, say} = bench;
  const tabs = ['record', 'handout'];

  /** @param {string} name */
  function showTab(name) {
    for (const each of tabs) {
      part(`${each}-tab`).setAttribute('aria-selected', String(each === name));
      part(`${each}-tab`).tabIndex = each === name ? 0 : -1;
      part(`${each}-panel`).hidden = each !== name;
    }
    bench.tell('');
    bench.store('tab', name);
    if (name === 'handout') handoutTab.update();
  }
  tabs.forEach((name, i) => {
    part(`${name}-tab`).addEventListener('click', () => showTab(name));
    part(`${name}-tab`).addEventListener('keydown', event => {
      if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
      showTab(tabs[1 - i]);
      part(`${tabs[1 - i]}-tab`).focus();
    });
  });

  function translate() {
    document.documentElement.lang = part('messages').value;
    document.title = `${say('bench.title')} · Kazalka`;
    for (const each of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-word], [data-label]'))) {
      const {word, label} = each.dataset;
      if (word) each.textContent = say(word);
      if (label) each.setAttribute(each instanceof HTMLIFrameElement ? 'title' : 'aria-label', say(label));
    }
    recordTab.translate();
  }

  const update = bench.oneAtATime(async () => {
    recordTab.update();
    if (!part('handout-panel').hidden) handoutTab.update();
    await bench.attempt(exportPanel.update);
  });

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

  for (const menu of /** @type {NodeListOf<HTMLDetailsElement>} */ (document.querySelectorAll('.dropdown'))) {
    addEventListener('click', event => {
      if (!menu.querySelector('summary')?.contains(/** @type {Node} */ (event.target))) menu.open = false;
    });
    menu.addEventListener('focusout', event => {
      if (event.relatedTarget && !menu.contains(/** @type {Node} */ (event.relatedTarget))) menu.open = false;
    });
    menu.addEventListener('keydown', event => {
      const items = /** @type {HTMLElement[]} */ ([...menu.querySelectorAll('summary, button')]);
      const step = {ArrowDown: 1, ArrowUp: items.length - 1}[event.key];
      if (!step && event.key !== 'Escape') return;
      event.preventDefault();
      menu.open = Boolean(step);
      items[step ? (items.indexOf(/** @type {HTMLElement} */ (event.target)) + step) % items.length : 0].focus();
    });
  }

  addEventListener('keydown', event => {
    const isPrint = (event.ctrlKey || event.metaKey) && !event.altKey && event.code === 'KeyP';
    if (!isPrint || part('handout-panel').hidden) return;
    event.preventDefault();
    handoutTab.printPage(part('answers').checked);
  });

  // Dragged text is left to the editors.
  let dragTimer = 0;
  addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    part('drop').hidden = false;
    clearTimeout(dragTimer);
    dragTimer = setTimeout(() => { part('drop').hidden = true; }, 600); // dragover repeats while a file is held
  });
  addEventListener('drop', event => {
    part('drop').hidden = true;
    const files = [...event.dataTransfer?.files ?? []];
    if (files.length === 0) return;
    event.preventDefault();
    const forHandout = files.filter(handoutTab.belongsHere), records = files.filter(file => !forHandout.includes(file));
    bench.attempt(async () => {
      if (records.length > 1) throw new Error(say('bench.one-file'));
      showTab(records.length ? 'record' : 'handout');
      if (records.length) await recordTab.open(records[0], '');
      if (forHandout.length === 0) return;
      showTab('handout');
      await handoutTab.open(forHandout);
    });
  });

  function openAddress() {
    const link = location.href;
    if (!location.hash.startsWith(recordTab.linkStart)) return;
    history.replaceState(null, '', link.split('#')[0]); // a reload must not undo later typing
    showTab('record');
    recordTab.openLink(link);
  }
  addEventListener('hashchange', openAddress);

  translate();
  showTab(bench.stored('tab') === 'handout' ? 'handout' : 'record');
  (part('handout-panel').hidden ? recordTab : handoutTab).editor.area.focus({preventScroll: true});
  openAddress();
  update();
})();
