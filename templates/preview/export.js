// The tab for an export: loads it, and holds the views that look up, check, print, compare, match and publish it.

/**
 * @typedef {object} BenchSummary
 * @property {string} title
 * @property {string} summary
 * @property {BenchRule[]} rules
 * @property {BenchKind[]} kinds
 * @property {string} language
 */

const exportTab = (() => {
  const {part, say, element} = bench;
  /** @type {File | undefined} */
  let loaded;
  let isReady = false; // the export is checked and filed
  let turn = 0; // counts the updates, of which each cancels the one before

  /** @type {Record<string, () => Promise<unknown>>} the views that are made anew each time that they are opened */
  const updates = {
    lists: printedLists.update, changes: changes.update, match: nameList.update, publish: siteForm.update,
  };
  const views = new BenchTabs(['lookup', 'faults', 'lists', 'changes', 'match', 'publish'], updateView);

  function updateView() {
    const update = updates[views.current];
    if (isReady && update) bench.attempt(update);
  }

  /** An export holds private fields, so the browser stores only its name. @param {string} [value] the new name */
  function rememberedName(value) {
    try {
      if (value !== undefined) sessionStorage.setItem('kazalka.export', value);
      return sessionStorage.getItem('kazalka.export') ?? '';
    } catch {
      return '';
    }
  }

  /** @param {File} file */
  const loading = file => say('bench.export-reading', {name: file.name});

  /**
   * Has the core read a file of records. If that takes it for an export, this tab shows it.
   * @param {File} file
   * @param {string} as "export", "text" for the editor, or "" to let the core decide
   * @returns {Promise<{text: string, findings: string, export: string}>}
   */
  async function open(file, as) {
    const parameters = {name: file.name, as};
    const body = await bench.contentOf(file);
    const answer = await benchJobs.run({slot: 'open', label: loading(file), question: 'open', parameters, body});
    if (!answer.export) return answer;
    lose();
    bench.exportID = answer.export;
    loaded = file;
    rememberedName(file.name);
    await update();
    return answer;
  }

  /** Shows the export, or its absence, in the chosen language. A new one that fails or is cancelled is put away. */
  async function update() {
    if (!loaded) return showState();
    const mine = ++turn;
    try {
      await showExport(loaded, () => mine === turn);
    } catch (fault) {
      if (mine === turn && !isReady) putAway();
      throw fault;
    }
  }

  /** @param {File} file @param {() => boolean} isStillWanted */
  async function showExport(file, isStillWanted) {
    /** @type {BenchSummary} */
    const summary = await benchJobs.run({slot: 'summary', label: loading(file), question: 'summary'});
    exportFindings.show(summary.rules, summary.summary);
    printedLists.start(summary.kinds, dayOf(file));
    nameList.start(summary.kinds);
    await lookup.start(summary.kinds);
    if (bench.isExtended) await siteForm.start(summary.language);
    if (!isStillWanted()) return;
    const isNew = !isReady;
    isReady = true;
    showState(summary.title, summary.summary);
    updateView();
    if (!isNew) return;
    part('export-tab').click();
    part('lookup-text').focus();
    recordTab.update();
  }

  /** Returns the day on which a file was saved, as YYYY-MM-DD. @param {File} file */
  function dayOf(file) {
    const localOffset = new Date(file.lastModified).getTimezoneOffset() * 60_000;
    return new Date(file.lastModified - localOffset).toISOString().slice(0, 10);
  }

  /** @param {string} title of the export, if one is ready @param {string} summary of its findings */
  function showState(title = '', summary = '') {
    const lost = rememberedName() ? say('bench.export-again', {name: rememberedName()}) : '';
    const named = [element('b', '', title), ' ', element('span', '', summary)];
    part('export-state').replaceChildren(...title ? named : [lost]);
    part('against').textContent = title && say('bench.checked-against', {name: loaded?.name ?? ''});
    part('export-welcome').hidden = title !== '';
    for (const id of ['export-views', 'export-remove']) part(id).hidden = title === '';
    benchPrinter.follow();
  }

  /** Forgets the export in the page. The server forgets it when it rebuilds, or when another page drops one. */
  function lose() {
    turn++;
    benchJobs.cancelAll();
    bench.exportID = '';
    loaded = undefined;
    isReady = false;
    lookup.clear();
    exportFindings.show([], '');
    printedLists.clear();
    changes.clear();
    nameList.clear();
    siteForm.clear();
    showState();
    views.show('lookup');
  }

  /** Forgets the export in the core too. */
  function putAway() {
    bench.ask('close').catch(() => {}); // a core that has stopped holds nothing
    rememberedName('');
    lose();
    recordTab.update();
  }

  part('export-open').addEventListener('click', () => bench.chooseFiles(files => open(files[0], 'export')));
  part('export-remove').addEventListener('click', () => {
    putAway();
    part('export-open').focus();
  });
  part('lookup-print').addEventListener('click', () => {
    printedLists.chooseFound();
    views.show('lists');
    part('lists-form').focus();
  });
  views.show('lookup');

  return {open, update, lose, views, get isReady() { return isReady; }};
})();
