// The tab for records: sends what is typed to the core, and shows the answer.

/**
 * @typedef {object} BenchDisplay
 * @property {string} html
 * @property {string} findings
 * @property {string} summary
 * @property {string} text
 * @property {string} tagged
 * @property {BenchMark[]} marks
 * @property {{line: number, tag: string, dialect: string}[]} fields
 * @property {string} dialect
 * @property {boolean} otherLayout
 * @property {boolean} exportLost
 */

const recordTab = (() => {
  const {part, say} = bench;
  /** @type {BenchDisplay} */
  const nothing = {
    html: '', findings: '', summary: '', text: '', tagged: '',
    marks: [], fields: [], dialect: '', otherLayout: false, exportLost: false,
  };
  let shown = nothing;
  let shownFor = ''; // the text that shown is the answer to
  let hasAnswered = false; // the core has started

  const editor = new BenchEditor('record', line => parseFieldLine(line).pieces);
  const guide = new BenchGuide(editor, fieldAt);
  tabThroughEmptySubfields(editor);

  /** Returns the field that the core has read in a line or above it, and its dialect. @param {number} line */
  function fieldAt(line) {
    const above = shown.fields.filter(field => field.line <= line).at(-1);
    const detected = (above ?? shown.fields[0])?.dialect || shown.dialect;
    return {tag: above?.tag ?? '', dialect: part('dialect').value || detected || 'comarc'};
  }

  /** Says at once that a display is coming, even while the core is still starting. */
  function update() {
    part('welcome').hidden = editor.text.trim() !== '';
    part('starting').hidden = hasAnswered || !editor.text.trim();
    return display();
  }

  const display = bench.oneAtATime(async () => {
    const typed = editor.text;
    const askedAbout = bench.exportID;
    let fault = '';
    try {
      shown = await bench.ask('display', {}, typed);
    } catch (error) {
      shown = nothing;
      fault = bench.textOf(error);
    }
    // The core reads its tables when it first needs them, which should not be at the first keystroke.
    if (!hasAnswered && !editor.text) bench.ask('display', {}, benchExamples['bench.example-acronym']).catch(() => {});
    shownFor = typed;
    hasAnswered = true;
    part('starting').hidden = true;
    part('display').innerHTML = shown.html; // escaped by the core's templates
    part('findings').innerHTML = shown.findings;
    if (fault) part('findings').append(bench.element('p', 'finding error', fault));
    if (part('summary').textContent !== shown.summary) part('summary').textContent = shown.summary;
    part('findings-title').hidden = !shown.summary;
    part('save-xml').disabled = shown.fields.length === 0;
    part('rewrite').hidden = !shown.otherLayout;
    part('display-actions').hidden = !shown.text;
    document.body.classList.add('ready');
    editor.mark(shown.marks);
    nameLanguages();
    guide.describe();
    if (shown.exportLost && askedAbout === bench.exportID) exportTab.lose();
  });

  /** Adds its name to each code of a language. The browser knows more of them than the core. */
  function nameLanguages() {
    const names = new Intl.DisplayNames(part('messages').value, {type: 'language', fallback: 'none'});
    for (const code of part('display').querySelectorAll('.field .language')) {
      const name = /^[a-z]{3}$/.test(code.textContent ?? '') && names.of(code.textContent ?? '');
      if (name) code.after(' ', bench.element('i', '', `(${name})`));
    }
  }

  /** @param {string} number of the finding */
  async function mend(number) {
    const typed = shownFor;
    const {text} = await bench.ask('mend', {finding: number}, typed);
    if (editor.text === typed) editor.replace(text, say('bench.mended'));
  }

  /** @param {string} kind the key of its name */
  function addSkeleton(kind) {
    const {dialect} = fieldAt(editor.cursor().line);
    const kept = editor.text.trim() ? `${editor.text.trimEnd()}\n\n` : '';
    const skeleton = `${benchSkeletons[dialect][kind]}\n`;
    editor.replace(kept + skeleton, say('bench.skeleton-added'));
    editor.moveTo(kept.length + skeleton.search(/\$a[$\n]/) + '$a'.length); // into the first empty $a
  }

  /** @param {File} file @param {string} as "text", or "" to let the core decide */
  async function open(file, as) {
    const answer = await exportTab.open(file, as);
    if (answer.export) return;
    part('record-tab').click();
    editor.replace(answer.text, say('bench.file-opened', {name: file.name}));
    part('file-findings').innerHTML = answer.findings;
  }

  /** Turns to this tab with a record of the export in the editor. @param {string} text */
  function edit(text) {
    part('record-tab').click();
    editor.replace(text, say('bench.record-opened'));
  }

  const linkStart = '#record=';
  const linkedChoices = ['dialect', 'language', 'style'];

  async function share() {
    const parameters = new URLSearchParams({record: editor.text});
    for (const id of linkedChoices) if (part(id).value) parameters.set(id, part(id).value);
    const link = `${location.href.split('#')[0]}#${parameters}`;
    const isOnThisComputer = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
    const isPublic = location.protocol !== 'file:' && !isOnThisComputer;
    try {
      await navigator.clipboard.writeText(link);
      bench.tell(say(isPublic ? 'bench.link-copied' : 'bench.link-copied-from-disk'));
    } catch {
      history.replaceState(null, '', link);
      bench.tell(say('bench.link-refused'));
    }
  }

  /** @param {string} link */
  function openLink(link) {
    const parameters = new URLSearchParams(link.slice(link.indexOf(linkStart) + 1));
    for (const id of linkedChoices) {
      bench.select(id, parameters.get(id) ?? '');
      part(id).dispatchEvent(new Event('change'));
    }
    editor.replace(parameters.get('record') ?? '', say('bench.link-opened'));
  }

  /** Lists the examples and skeletons in the chosen language. */
  function translate() {
    /** @param {string} key */
    const example = key => {
      const made = bench.button(say(key), () => editor.replace(benchExamples[key], say('bench.example-loaded')));
      made.dataset.example = benchExamples[key];
      return made;
    };
    part('example-list').replaceChildren(...Object.keys(benchExamples).map(example));
    part('first-examples').replaceChildren(...Object.keys(benchExamples).slice(0, 3).map(example));
    const kinds = Object.keys(benchSkeletons.comarc);
    part('skeletons').replaceChildren(...kinds.map(key => bench.button(say(key), () => addSkeleton(key))));
    if (!hasAnswered) part('guide').replaceChildren(bench.element('p', '', say('bench.hint')));
  }

  editor.area.addEventListener('input', () => {
    part('file-findings').replaceChildren();
    update();
  });
  editor.area.addEventListener('paste', event => {
    const pasted = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!/^(https?|file):\S*$/.test(pasted) || !pasted.includes(linkStart)) return;
    event.preventDefault();
    setTimeout(openLink, 0, pasted); // a browser allows no edit during a paste
  });
  part('findings').addEventListener('click', event => {
    const {go, mend: number} = /** @type {HTMLElement} */ (event.target).dataset;
    if (go) editor.goToLine(Number(go));
    if (number) bench.attempt(() => mend(number));
  });
  part('rewrite').addEventListener('click', () => {
    if (editor.text === shownFor) editor.replace(shown.tagged.slice(0, -1), say('bench.rewritten'));
  });
  part('open').addEventListener('click', () => bench.chooseFiles(files => open(files[0], 'text')));
  part('save').addEventListener('click', () => bench.save('records.txt', editor.text));
  part('save-xml').addEventListener('click', () => bench.attempt(async () => {
    bench.save('records.xml', await bench.askForFile('marcxml', {}, editor.text));
  }));
  part('share').addEventListener('click', share);
  part('clear').addEventListener('click', () => editor.replace('', say('bench.cleared')));
  part('print').addEventListener('click', () => print());
  part('copy-display').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(shown.text.trim());
      bench.tell(say('bench.copied'));
    } catch {
      bench.tell(say('bench.copy-refused'));
    }
  });

  return {editor, update, open, edit, openLink, linkStart, translate};
})();
