// Matches a pasted or dropped list of names against the export.

/** @typedef {{id: string, heading: string}} BenchCandidate */
/**
 * @typedef {object} BenchMatch
 * @property {string} text
 * @property {string} result
 * @property {string} label the result in words
 * @property {string} id empty unless one record is meant
 * @property {string} heading
 * @property {BenchCandidate[] | null} candidates
 */

const nameList = (() => {
  const {part, say, element} = bench;
  const box = part('match-names');
  /** @type {File | undefined} a dropped list, which counts until something is typed */
  let dropped;

  /** @param {string} question */
  function request(question) {
    const parameters = {name: dropped?.name ?? '', kind: part('match-kind').value, column: part('match-column').value};
    return {question, parameters, body: dropped ?? box.value};
  }

  /** Returns a button that shows a record under "Look up". @param {BenchCandidate} record */
  function link({id, heading}) {
    const button = bench.button(heading, () => bench.attempt(async () => {
      exportTab.views.show('lookup');
      await lookup.choose(id);
      part('lookup-edit').focus();
    }), 'link');
    button.dir = 'auto';
    return button;
  }

  /** @param {BenchMatch} match */
  function row(match) {
    const candidates = element('ul', '', ...(match.candidates ?? []).map(each => element('li', '', link(each))));
    return element('tr', '',
      element('td', '', element('bdi', '', match.text)),
      element('td', '', element('span', `result ${match.result}`, match.label)),
      element('td', '', match.id && link(match), candidates));
  }

  /** @param {BenchMark} mark */
  const note = ({line, severity, message}) =>
    element('p', `finding ${severity}`, line ? `${say('bench.line', {line})}: ${message}` : message);

  /** @param {string} summary @param {HTMLElement[]} notes @param {HTMLElement[]} table its head and body, or nothing */
  function show(summary, notes, table) {
    part('match-summary').textContent = summary;
    part('match-notes').replaceChildren(...notes);
    part('match-rows').replaceChildren(...table);
    part('match-welcome').hidden = table.length > 0;
    part('match-result').hidden = table.length === 0;
  }

  async function update() {
    benchJobs.cancel('match');
    if (!dropped && !box.value.trim()) return show('', [], []);
    try {
      /** @type {{summary: string, titles: string[], rows: BenchMatch[], marks: BenchMark[]}} */
      const {summary, titles, rows, marks} = await benchJobs.run({
        slot: 'match', label: say('bench.view-match'), ...request('matches'),
      });
      const head = element('thead', '', element('tr', '', ...titles.map(title => element('th', '', title))));
      show(summary, marks.map(note), [head, element('tbody', '', ...rows.map(row))]);
    } catch (fault) {
      if (!bench.isCancelled(fault)) show('', [element('p', 'finding error', bench.textOf(fault))], []);
    }
  }

  /** @param {File | undefined} file */
  function setDropped(file) {
    dropped = file;
    box.placeholder = file?.name ?? '';
  }

  /** @param {File} file of text or CSV */
  async function open(file) {
    setDropped(await bench.contentOf(file));
    box.value = '';
    await update();
  }

  /** @param {BenchKind[]} kinds that the export has */
  function start(kinds) {
    lookup.offerKinds('match-kind', kinds);
    part('match-column').placeholder = say('bench.automatic');
  }

  let timer = 0;
  box.addEventListener('input', () => {
    setDropped(undefined);
    clearTimeout(timer);
    timer = setTimeout(update, 300);
  });
  for (const id of ['match-kind', 'match-column']) part(id).addEventListener('change', update);
  part('match-open').addEventListener('click', () => bench.chooseFiles(files => open(files[0])));
  part('match-table').addEventListener('click', () => bench.attempt(() => {
    return benchJobs.save('matches.csv', request('matches-table'));
  }));

  return {start, update, open, clear: () => show('', [], [])};
})();
