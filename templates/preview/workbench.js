// Sends what is typed to the server, and shows the answer.
(() => {
  /** @typedef {{line: number, severity: string, message: string}} Mark */
  /** @typedef {{html: string, text: string, tagged: string, marks: Mark[] | null}} Answer */

  /** @param {string} id @returns {HTMLInputElement} */
  const part = id => /** @type {HTMLInputElement} */ (document.getElementById(id));
  const record = part('record'), margin = part('margin'), display = part('display'), said = part('said');
  let turn = 0, timer = 0, text = '';

  /** @param {Mark[]} marks */
  function numberLines(marks) {
    /** @type {Mark[][]} */
    const byLine = [];
    for (const mark of marks) (byLine[mark.line] ??= []).push(mark);
    margin.replaceChildren(...record.value.split('\n').map((_, i) => {
      const own = byLine[i + 1] ?? [], line = document.createElement('div');
      line.textContent = String(i + 1);
      line.title = own.map(mark => mark.message).join('\n');
      line.className = own.some(mark => mark.severity === 'error') ? 'error' : own[0]?.severity ?? '';
      return line;
    }));
    margin.scrollTop = record.scrollTop;
  }

  /** @param {BodyInit} body @returns {Promise<Answer | undefined>} nothing if it failed or a later request overtook it */
  async function show(body) {
    const mine = ++turn, query = new URLSearchParams({lang: part('language').value, style: part('style').value});
    try {
      const response = await fetch(`display?${query}`, {method: 'POST', body});
      if (!response.ok) throw new Error(await response.text());
      const answer = /** @type {Answer} */ (await response.json());
      if (mine !== turn) return undefined;
      display.innerHTML = answer.html; // escaped by the server's templates
      text = answer.text;
      numberLines(answer.marks ?? []);
      return answer;
    } catch (fault) {
      const message = fault instanceof TypeError ? 'The preview has stopped. Start it again with: render serve' : /** @type {Error} */ (fault).message;
      if (mine === turn) display.replaceChildren(Object.assign(document.createElement('p'), {className: 'finding error', textContent: message}));
      return undefined;
    }
  }

  function update() {
    said.textContent = '';
    for (const id of kept) sessionStorage.setItem(id, part(id).value);
    if (record.value.trim()) return void show(record.value);
    turn++;
    text = '';
    display.replaceChildren();
    numberLines([]);
  }

  // These outlast the reload after a template is edited.
  const kept = ['record', 'language', 'style'];
  for (const id of kept) {
    part(id).value = sessionStorage.getItem(id) ?? '';
    part(id).addEventListener('input', () => {
      sessionStorage.setItem(id, part(id).value);
      clearTimeout(timer);
      timer = setTimeout(update, 120);
    });
  }
  record.addEventListener('scroll', () => { margin.scrollTop = record.scrollTop; });
  for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-example]'))) {
    button.addEventListener('click', () => {
      record.value = button.dataset.example ?? '';
      update();
    });
  }
  addEventListener('dragover', event => event.preventDefault());
  addEventListener('drop', async event => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    const answer = await show(file);
    if (!answer?.tagged) return;
    // The file may be binary, so its tagged form is what can be edited. What was said of the file itself stays in view.
    const onTheFile = [...display.querySelectorAll(':scope > .finding')];
    record.value = answer.tagged;
    sessionStorage.setItem('record', record.value);
    await show(record.value);
    display.prepend(...onTheFile);
  });
  part('copy-display').addEventListener('click', async () => {
    said.textContent = await navigator.clipboard.writeText(text.trim()).then(() => 'Copied.', () => 'The browser refused. Select the display and copy it.');
  });
  part('print').addEventListener('click', () => print());
  update();
})();
