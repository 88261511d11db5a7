// Follows the engine's script. It runs the searches in a file of JSON, and prints what each finds.

const {files, searches} = JSON.parse(require('node:fs').readFileSync(process.argv[2], 'utf8'));

async function run({text, entity, pages}) {
  const read = [];
  const engine = await searchEngine(async name => {
    read.push(name);
    return files[name];
  });
  const search = new engine.Search(text, entity);
  const hits = await search.next(30);
  for (let page = 1; page < pages && search.hasMore(); page++) hits.push(...await search.next(30));
  return {
    hits: hits.map(hit => ({
      ...hit.form,
      kind: hit.isRespelt ? 'respelt' : Object.keys(engine.hitKinds)[hit.kind],
      mended: hit.mended,
    })),
    shards: read.filter(name => name[1] === '/').length,
    isOpen: search.isOpen(),
  };
}

Promise.all(searches.map(run)).then(results => console.log(JSON.stringify(results)));
