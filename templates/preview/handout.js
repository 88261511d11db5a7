// The tab for handouts: shows a Markdown document as it prints.

const handoutTab = (() => {
  const {part, say} = bench;
  const frame = /** @type {HTMLIFrameElement} */ (document.getElementById('handout-page'));
  const editor = new BenchEditor('handout', markdownPieces);
  /** @type {Record<string, string>} in base64, by name */
  let pictures = JSON.parse(bench.stored('pictures') || '{}');
  let name = bench.stored('handout-name') || 'handout.md';

  /** Returns whether the page shows the text as it is now. @param {boolean} withAnswers */
  async function show(withAnswers) {
    const text = editor.text, isEmpty = !text.trim();
    /** @type {BenchMark[]} */
    let marks = [];
    let isShown = false;
    try {
      if (!isEmpty) {
        const answer = await bench.ask('handout', {answers: withAnswers ? 'yes' : ''}, JSON.stringify({name, text, pictures}));
        marks = answer.marks;
        await load(answer.html);
        isShown = true;
      }
    } catch (fault) { // the last good page stays, so that a half-typed block does not blank it
      const message = bench.textOf(fault), place = message.startsWith(`${name}:`) && /^(\d+)\s?: /.exec(message.slice(name.length + 1));
      marks = [{severity: 'error', line: place ? Number(place[1]) : 0, message: place ? message.slice(name.length + 1 + place[0].length) : message}];
    }
    frame.hidden = isEmpty || !frame.srcdoc;
    frame.classList.toggle('stale', !isShown);
    part('handout-welcome').hidden = !frame.hidden;
    part('handout-print').disabled = part('handout-print-key').disabled = !isShown;
    editor.mark(marks);
    part('handout-findings').replaceChildren(...marks.map(({line, severity, message}) => bench.element('p', `finding ${severity}`,
      bench.element('span', '', ...line ? [bench.button(say('bench.line', {line}), () => editor.goToLine(line), 'link'), ': '] : [], message))));
    return isShown;
  }

  /** Keeps the place to which the page is scrolled. @param {string} html */
  async function load(html) {
    if (frame.srcdoc === html) return;
    const top = frame.contentWindow?.scrollY ?? 0;
    await new Promise(loaded => {
      frame.addEventListener('load', loaded, {once: true});
      frame.srcdoc = html;
    });
    frame.contentWindow?.scrollTo(0, top);
    // A link would lead the frame away from the handout.
    frame.contentDocument?.addEventListener('click', event => {
      const link = /** @type {Element} */ (event.target).closest('a')?.getAttribute('href');
      if (link) event.preventDefault();
      if (link?.startsWith('#')) frame.contentDocument?.getElementById(decodeURIComponent(link.slice(1)))?.scrollIntoView();
    });
  }

  let wantsPrint = false;
  const update = bench.oneAtATime(async () => {
    const prints = wantsPrint;
    wantsPrint = false;
    if (await show(part('answers').checked) && prints) frame.contentWindow?.print();
  });

  /** @param {boolean} withAnswers */
  function printPage(withAnswers) {
    part('answers').checked = withAnswers;
    wantsPrint = true;
    update();
  }

  /** @param {File} file */
  const isPicture = file => /\.(png|jpe?g|gif|webp|svg)$/i.test(file.name);
  /** @param {File} file */
  const belongsHere = file => isPicture(file) || /\.(md|markdown)$/i.test(file.name);

  /** Takes a document, its pictures, or both. @param {File[]} files */
  async function open(files) {
    const source = files.find(file => !isPicture(file));
    if (source) {
      const {text} = await bench.ask('open', {name: source.name, as: 'handout'}, await bench.contentOf(source));
      bench.store('handout-name', name = source.name);
      editor.replace(text, say('bench.file-opened', {name}));
    }
    for (const file of files.filter(isPicture)) {
      pictures[file.name] = await base64(await bench.contentOf(file));
      const address = file.name.replace(/[\s()<>%]/g, sign => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);
      if (!source && !editor.text.includes(file.name) && !editor.text.includes(address)) {
        editor.insert(editor.area.selectionEnd, editor.area.selectionEnd, `\n\n![](${address})\n`);
      }
      if (!source) bench.tell(say('bench.picture-added', {name: file.name}));
    }
    bench.store('pictures', JSON.stringify(pictures));
    update();
  }

  /** @param {File} file @returns {Promise<string>} */
  const base64 = file => new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

  // A picture that the text no longer names is dropped at the next start, when no undo can bring its name back.
  pictures = Object.fromEntries(Object.entries(pictures).filter(([picture]) => editor.text.includes(picture.split(/[\s()<>%]/)[0])));
  bench.store('pictures', JSON.stringify(pictures));

  let timer = 0;
  editor.area.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(update, 200); // a page is laid out anew each time, which would flicker
  });
  part('answers').addEventListener('change', update);
  part('handout-example').addEventListener('click', () => editor.replace(benchLesson(), say('bench.example-loaded')));
  part('handout-open').addEventListener('click', () => bench.chooseFiles(open));
  part('handout-save').addEventListener('click', () => bench.save(name, editor.text));
  part('handout-clear').addEventListener('click', () => editor.replace('', say('bench.cleared')));
  part('handout-print').addEventListener('click', () => printPage(false));
  part('handout-print-key').addEventListener('click', () => printPage(true));

  return {editor, update, open, belongsHere, printPage};
})();
