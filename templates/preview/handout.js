// The tab for handouts: shows a Markdown document as it prints.

const handoutTab = (() => {
  const {part, say, element} = bench;
  const paper = new BenchPaper('handout-page');
  const editor = new BenchEditor('handout', markdownPieces);
  /** @type {Record<string, string>} in base64, by name */
  let pictures = JSON.parse(bench.stored('pictures') || '{}');
  let name = bench.stored('handout-name') || 'handout.md';

  /** Shows the handout, or its key. Returns whether the page shows the text as it is now. */
  async function show() {
    const text = editor.text;
    /** @type {BenchMark[]} */
    let marks = [];
    let isShown = false;
    try {
      if (text.trim()) {
        const answers = part('answers').checked ? 'yes' : '';
        const answer = await bench.ask('handout', {answers}, JSON.stringify({name, text, pictures}));
        marks = answer.marks;
        await paper.show(answer.html);
        isShown = true;
      } else {
        await paper.show('');
      }
    } catch (fault) { // the last good page stays, so that a half-typed block does not blank it
      marks = [markOf(bench.textOf(fault))];
    }
    paper.frame.classList.toggle('stale', !isShown);
    part('handout-welcome').hidden = !paper.frame.hidden;
    for (const id of ['handout-print', 'handout-print-key']) part(id).disabled = !isShown;
    editor.mark(marks);
    part('handout-findings').replaceChildren(...marks.map(listed));
    return isShown;
  }

  /** Takes the line out of an error such as "lesson.md:12: …". @param {string} error @returns {BenchMark} */
  function markOf(error) {
    const place = error.startsWith(`${name}:`) && /^(\d+)\s?: (.*)/s.exec(error.slice(name.length + 1));
    if (!place) return {severity: 'error', line: 0, message: error};
    return {severity: 'error', line: Number(place[1]), message: place[2]};
  }

  /** @param {BenchMark} mark */
  function listed({line, severity, message}) {
    const place = line ? [bench.button(say('bench.line', {line}), () => editor.goToLine(line), 'link'), ': '] : [];
    return element('p', `finding ${severity}`, element('span', '', ...place, message));
  }

  let wantsPrint = false;
  const update = bench.oneAtATime(async () => {
    const prints = wantsPrint;
    wantsPrint = false;
    const isShown = await show();
    if (isShown && prints) await benchPrinter.print();
  });

  /** @param {boolean} withAnswers */
  function printPage(withAnswers) {
    part('answers').checked = withAnswers;
    wantsPrint = true;
    update();
  }

  /**
   * Returns the last line of the block or the front matter that a line is in, or else that line.
   * @param {number} line from 1
   */
  function endOfBlock(line) {
    let closing = ''; // what ends the block that is open
    for (const [i, text] of editor.lines.entries()) {
      const opensFrontMatter = i === 0 && text.trim() === '---';
      if (!closing) closing = opensFrontMatter ? '---' : /^(`{3,}|~{3,})/.exec(text)?.[0] ?? '';
      else if (text.trim() === closing) closing = '';
      if (!closing && i + 1 >= line) return i + 1;
    }
    return editor.lines.length;
  }

  /** Puts Markdown below the cursor, between blank lines, and never into a block. @param {string} text */
  function insertBelow(text) {
    const isPlaced = editor.area.selectionEnd > 0; // the cursor of a text that was just opened is at its start
    const line = isPlaced ? endOfBlock(editor.cursor().line) : editor.lines.length;
    const at = editor.lines.slice(0, line).join('\n').length;
    const before = editor.text.slice(0, at);
    const lineBreaksBefore = /\n{0,2}$/.exec(before)?.[0].length ?? 0;
    const gap = before.trim() ? '\n'.repeat(2 - lineBreaksBefore) : '';
    const hasGapAfter = editor.text.startsWith('\n\n', at);
    editor.insert(at, at, gap + text + (hasGapAfter ? '' : '\n'));
    editor.moveTo(at + gap.length + text.length);
  }

  // Markdown takes these signs in the address of a picture only in escapes such as %20.
  const escapedInAddresses = /[\s()<>%]/g;

  /** Keeps a picture, and puts it into the text unless that names it. @param {File} file @param {boolean} mayInsert */
  async function addPicture(file, mayInsert) {
    pictures[file.name] = await bench.base64Of(file);
    if (!mayInsert) return;
    const address = file.name.replace(escapedInAddresses, sign => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);
    const isNamed = editor.text.includes(file.name) || editor.text.includes(address);
    if (!isNamed) insertBelow(`![](${address})`);
    bench.tell(say('bench.picture-added', {name: file.name}));
  }

  /** Takes a document, its pictures, or both. @param {File[]} files */
  async function open(files) {
    const source = files.find(file => !bench.isPicture(file));
    if (source) {
      const {text} = await bench.ask('open', {name: source.name, as: 'handout'}, await bench.contentOf(source));
      name = source.name;
      bench.store('handout-name', name);
      editor.replace(text, say('bench.file-opened', {name}));
    }
    for (const file of files.filter(bench.isPicture)) await addPicture(file, !source);
    bench.store('pictures', JSON.stringify(pictures));
    update();
  }

  /** Forgets the pictures that the text no longer names. Call it only at the start, when no undo can name them again. */
  function dropUnusedPictures() {
    /** @param {string} picture */
    const isNamed = picture => editor.text.includes(picture.split(escapedInAddresses)[0]);
    pictures = Object.fromEntries(Object.entries(pictures).filter(([picture]) => isNamed(picture)));
    bench.store('pictures', JSON.stringify(pictures));
  }
  dropUnusedPictures();

  let timer = 0;
  editor.area.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(update, 200); // a page is laid out anew each time, which would flicker
  });
  for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-insert]'))) {
    button.addEventListener('click', () => insertBelow(benchBlocks()[button.dataset.insert ?? '']));
  }
  part('answers').addEventListener('change', update);
  part('handout-example').addEventListener('click', () => editor.replace(benchLesson(), say('bench.example-loaded')));
  part('handout-open').addEventListener('click', () => bench.chooseFiles(open));
  part('handout-save').addEventListener('click', () => bench.save(name, editor.text));
  part('handout-clear').addEventListener('click', () => editor.replace('', say('bench.cleared')));
  part('handout-print').addEventListener('click', () => printPage(false));
  part('handout-print-key').addEventListener('click', () => printPage(true));

  return {editor, update, open};
})();
