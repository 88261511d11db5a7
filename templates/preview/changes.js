// Compares the export with an older one, and shows the bulletin of changes.

const changes = (() => {
  const {part, say} = bench;
  const paper = new BenchExportPaper('changes', 'bulletin.html');
  let hasOlder = false;

  /** @param {boolean} has whether there is an older export */
  function setOlder(has) {
    hasOlder = has;
    part('changes-welcome').hidden = has;
    part('changes-tools').hidden = !has;
  }

  async function update() {
    if (!hasOlder) return;
    part('changes-table').disabled = true;
    const parameters = {paper: part('changes-paper').value};
    await paper.make({label: say('bench.comparing'), question: 'bulletin', parameters, body: siteForm.body()});
    part('changes-table').disabled = !paper.html;
  }

  /** @param {File} file the older export */
  async function open(file) {
    const parameters = {name: file.name, as: 'older'};
    const body = await bench.contentOf(file);
    await benchJobs.run({slot: 'older', label: say('bench.comparing'), question: 'open', parameters, body});
    setOlder(true);
    await update();
  }

  function clear() {
    setOlder(false);
    paper.put('', []);
  }

  for (const id of ['changes-open', 'changes-another']) {
    part(id).addEventListener('click', () => bench.chooseFiles(files => open(files[0])));
  }
  part('changes-paper').addEventListener('change', update);
  part('changes-table').addEventListener('click', () => bench.attempt(() => {
    return benchJobs.save('changes.csv', {question: 'changes-table', body: siteForm.body()});
  }));

  return {update, open, clear};
})();
