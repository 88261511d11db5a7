// The export that typed records are checked against, and its own findings.

/** @typedef {{rule: string, severity: string, label: string, example: string, count: number}} BenchRule */
/** @typedef {{record: number, heading: string, place: string, message: string, remedy: string}} BenchExportFinding */

const exportPanel = (() => {
  const {part, say, element} = bench;
  const progress = /** @type {HTMLProgressElement} */ (document.getElementById('export-progress'));
  let name = '', jobs = 0;

  /** An export holds private fields, so the browser stores only its name. @param {string} [value] */
  function rememberedName(value) {
    try {
      if (value !== undefined) sessionStorage.setItem('kazalka.export', value);
      return sessionStorage.getItem('kazalka.export') ?? '';
    } catch {
      return '';
    }
  }

  /** @param {string} file @param {string} question @param {Record<string, string>} parameters @param {Blob | string} body */
  async function askWithProgress(file, question, parameters, body) {
    const state = part('export-state'), before = [...state.childNodes];
    jobs++;
    state.textContent = say('bench.export-reading', {name: file});
    if (progress.hidden) progress.removeAttribute('value');
    progress.hidden = false;
    try {
      return await bench.ask(question, parameters, body, done => { progress.value = done; });
    } finally {
      state.replaceChildren(...before);
      progress.hidden = --jobs === 0;
    }
  }

  /** @param {File} file @param {string} as @returns {Promise<{text: string, findings: string, export: string}>} */
  async function open(file, as) {
    const content = await bench.contentOf(file);
    if (as !== 'text' && file.size > 1e6) part('export-state').scrollIntoView({block: 'center'});
    const answer = await askWithProgress(file.name, 'open', {name: file.name, as}, content);
    if (answer.export) {
      bench.exportID = answer.export;
      name = file.name;
      rememberedName(name);
      await update();
      part('export-state').scrollIntoView({block: 'nearest'});
      recordTab.update();
    }
    return answer;
  }

  async function update() {
    const id = bench.exportID;
    part('export-about').hidden = id !== '';
    part('export-save').hidden = part('export-remove').hidden = id === '';
    part('export-rules').replaceChildren();
    part('export-state').textContent = !id && rememberedName() ? say('bench.export-again', {name: rememberedName()}) : '';
    if (!id) return;
    /** @type {{title: string, summary: string, rules: BenchRule[]}} */
    const {title, summary, rules} = await askWithProgress(name, 'summary', {}, '');
    if (id !== bench.exportID) return;
    part('export-state').replaceChildren(element('b', '', title), ' ', element('span', '', summary));
    part('export-save').hidden = rules.length === 0;
    part('export-rules').replaceChildren(...rules.map(group));
  }

  /** The findings of a rule are fetched when it is opened, some at a time. @param {BenchRule} rule */
  function group(rule) {
    const count = element('span', 'count', rule.count.toLocaleString(part('messages').value));
    const example = `${rule.count > 1 ? `, ${say('bench.export-example')}` : ''}: ${rule.example} `;
    const title = element('span', '', element('b', '', rule.label), example, element('small', '', rule.rule));
    const list = element('ol', '');
    const more = bench.button(say('bench.export-more'), () => bench.attempt(async () => {
      const first = list.children.length;
      await fetchMore();
      list.children[first]?.querySelector('button')?.focus();
    }));
    more.hidden = true;
    const details = element('details', `finding ${rule.severity}`, element('summary', '', count, title), list, more);
    async function fetchMore() {
      const from = list.children.length;
      /** @type {BenchExportFinding[]} */
      const findings = await bench.ask('findings', {rule: rule.rule, severity: rule.severity, from: String(from)});
      if (from === list.children.length) list.append(...findings.map(item));
      more.hidden = list.children.length >= rule.count;
    }
    details.addEventListener('toggle', () => {
      if (details.open && list.children.length === 0) bench.attempt(fetchMore);
    });
    return details;
  }

  /** @param {BenchExportFinding} finding */
  function item({record, heading, place, message, remedy}) {
    const edit = () => bench.attempt(async () => {
      const {text} = await bench.ask('record', {record: String(record)});
      recordTab.editor.replace(text, say('bench.record-opened'));
    });
    return element('li', '', record < 0 ? '' : bench.button(heading, edit, 'link'), ' ', element('small', '', place),
      element('p', '', remedy ? `${message}; ${remedy}.` : `${message}.`));
  }

  /** The server forgets an export when it rebuilds, or when another tab drops one. */
  function lose() {
    bench.exportID = '';
    update();
  }

  part('export-open').addEventListener('click', () => bench.chooseFiles(files => open(files[0], 'export')));
  part('export-save').addEventListener('click', () => bench.attempt(async () => {
    bench.save('findings.txt', (await bench.ask('report')).text);
  }));
  part('export-remove').addEventListener('click', () => {
    rememberedName('');
    lose();
    part('export-open').focus();
    recordTab.update();
  });

  return {open, update, lose};
})();
