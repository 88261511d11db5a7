// Prints the export as a list, a hierarchy or cards, and saves it as a table.

const printedLists = (() => {
  const {part, say} = bench;
  const paper = new BenchExportPaper('lists', 'list.html');
  const found = 'found'; // the value of the choice "what was found"; the others are kinds, or empty for all
  /** @type {BenchKind[]} */
  let kinds = [];
  let saved = ''; // the day on which the export was saved

  /** Returns the body of a request for the chosen records. */
  async function chosen() {
    const scope = part('lists-scope').value;
    return siteForm.body(scope === found ? {ids: await lookup.foundIDs()} : {kind: scope});
  }

  /**
   * Offers the kinds that the export has, and what the search has found.
   * @param {string} scope is chosen, if it is there
   */
  function offerScopes(scope) {
    const text = lookup.text();
    const searched = text ? [new Option(say('bench.scope-found', {text}), found)] : [];
    part('lists-scope').replaceChildren(new Option(say('bench.scope-all'), ''), ...lookup.kindOptions(kinds), ...searched);
    bench.select('lists-scope', scope);
  }

  async function update() {
    offerScopes(part('lists-scope').value);
    const parameters = {form: part('lists-form').value, paper: part('lists-paper').value, saved};
    await paper.make({label: say('bench.making-page'), question: 'list', parameters, body: await chosen()});
  }

  /** @param {BenchKind[]} exportsKinds @param {string} day on which the export was saved */
  function start(exportsKinds, day) {
    kinds = exportsKinds;
    saved = day;
  }

  for (const id of ['lists-form', 'lists-scope', 'lists-paper']) {
    part(id).addEventListener('change', () => bench.attempt(update));
  }
  part('lists-table').addEventListener('click', () => bench.attempt(async () => {
    await benchJobs.save('records.csv', {question: 'entries-table', body: await chosen()});
  }));

  return {start, update, chooseFound: () => offerScopes(found), clear: () => paper.put('', [])};
})();
