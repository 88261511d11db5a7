// An editor is a plain textarea, so that typing, undo, input methods and screen readers work as they do anywhere.
// Its own letters are clear. A layer beneath it holds the same text, with colours, line numbers and findings.

class BenchEditor {
  /** @type {string[]} */
  lines = [];
  /** @type {Set<HTMLElement>} */
  marked = new Set();

  /** @param {string} id of the textarea @param {(line: string) => BenchPiece[]} colour */
  constructor(id, colour) {
    this.area = /** @type {HTMLTextAreaElement} */ (document.getElementById(id));
    this.colour = colour;
    this.layer = bench.element('div', 'layer');
    this.layer.setAttribute('aria-hidden', 'true');
    const stack = bench.element('div', 'stack', this.layer);
    this.area.before(stack);
    stack.append(this.area);

    this.area.value = bench.stored(id);
    this.paint();
    this.area.addEventListener('input', event => {
      this.paint();
      if (event instanceof InputEvent && event.data?.length === 1) this.spareLine();
      bench.tell('');
      bench.store(id, this.text);
    });
    this.area.addEventListener('scroll', () => this.area.scrollTo(0, 0)); // the box around both scrolls
    this.area.addEventListener('compositionstart', () => stack.classList.add('composing'));
    this.area.addEventListener('compositionend', () => stack.classList.remove('composing'));
  }

  get text() { return this.area.value; }

  /** Paints the lines that have changed. */
  paint() {
    const old = this.lines, lines = this.lines = this.text.split('\n'), shorter = Math.min(old.length, lines.length);
    let same = 0, sameAtEnd = 0;
    while (same < shorter && old[same] === lines[same]) same++;
    while (same + sameAtEnd < shorter && old.at(-1 - sameAtEnd) === lines.at(-1 - sameAtEnd)) sameAtEnd++;
    const rows = [...this.layer.children], changed = rows.slice(same, old.length - sameAtEnd);
    const added = document.createDocumentFragment();
    for (const text of lines.slice(same, lines.length - sameAtEnd)) {
      const row = changed.shift() ?? document.createElement('div'); // a row keeps its mark while it is typed in
      row.replaceChildren();
      let at = 0;
      for (const {kind, start, end} of this.colour(text)) {
        row.append(text.slice(at, start), bench.element('span', kind, text.slice(start, end)));
        at = end;
      }
      row.append(text.slice(at));
      added.append(row);
    }
    for (const row of changed) row.remove();
    this.layer.insertBefore(added, rows[old.length - sameAtEnd] ?? null);
  }

  /** A line is mostly wrong until it is finished, so its mark waits for a pause in typing. */
  spareLine() {
    const row = /** @type {HTMLElement} */ (this.layer.children[this.cursor().line - 1]);
    clearTimeout(Number(row.dataset.typing));
    row.dataset.typing = String(setTimeout(() => delete row.dataset.typing, 1500));
  }

  /** Shows the gravest finding of each line in it. @param {BenchMark[]} marks */
  mark(marks) {
    for (const row of this.marked) {
      row.className = '';
      delete row.dataset.finding;
    }
    this.marked.clear();
    const rows = /** @type {HTMLElement[]} */ ([...this.layer.children]);
    for (const {line, severity, message} of marks) {
      const row = rows[line - 1];
      if (!row || this.marked.has(row) && (severity !== 'error' || row.className === 'error')) continue;
      row.className = severity;
      row.dataset.finding = message;
      this.marked.add(row);
    }
  }

  /** Returns the cursor's line, counted from 1, the line's text, and the cursor's place in that. */
  cursor() {
    const before = this.text.slice(0, this.area.selectionEnd).split('\n'), line = before.length;
    return {line, text: this.lines[line - 1] ?? '', column: before[line - 1].length};
  }

  /** Returns where the cursor is on the screen. */
  cursorBox() {
    const {line, column} = this.cursor(), row = this.layer.children[line - 1];
    const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    for (let node, left = column; left > 0 && (node = texts.nextNode()); left -= node.nodeValue?.length ?? 0) {
      if (left > (node.nodeValue?.length ?? 0)) continue;
      const range = new Range();
      range.setStart(node, left - 1);
      range.setEnd(node, left);
      return range.getBoundingClientRect();
    }
    return row.getBoundingClientRect();
  }

  /** @param {number} offset */
  moveTo(offset) {
    this.area.focus({preventScroll: true});
    this.area.setSelectionRange(offset, offset);
    this.layer.children[this.cursor().line - 1].scrollIntoView({block: 'nearest'});
  }

  /** @param {number} line from 1 */
  goToLine(line) { this.moveTo(this.lines.slice(0, line).join('\n').length); }

  /** Replaces a part of the text, as a step that Ctrl+Z takes back. @param {number} start @param {number} end @param {string} text */
  insert(start, end, text) {
    const wanted = this.text.slice(0, start) + text + this.text.slice(end);
    if (wanted === this.text) return;
    this.area.focus({preventScroll: true});
    this.area.setSelectionRange(start, end);
    // Only execCommand adds to the browser's own history. Chromium's insertText lays the text out anew for each line.
    const asHTML = text.split('\n').length > 50 &&
      document.execCommand('insertHTML', false, text.replace(/[&<]/g, sign => sign === '&' ? '&amp;' : '&lt;'));
    if (!asHTML) document.execCommand(text ? 'insertText' : 'delete', false, text);
    if (this.text !== wanted) {
      this.area.value = wanted;
      this.area.dispatchEvent(new Event('input'));
    }
  }

  /** Replaces the text, says so, and offers to undo that. @param {string} text @param {string} notice */
  replace(text, notice) {
    const old = this.text;
    this.change(text.replace(/\r\n?/g, '\n'));
    bench.tell(notice, old === this.text ? undefined : () => this.change(old));
  }

  /** Touches only what differs, so that the cursor ends at the change. @param {string} text */
  change(text) {
    const old = this.text, shorter = Math.min(old.length, text.length);
    let same = 0, sameAtEnd = 0;
    while (same < shorter && old[same] === text[same]) same++;
    if (/[\ud800-\udbff]/.test(old[same - 1] ?? '')) same--; // half a character
    while (same + sameAtEnd < shorter && old.at(-1 - sameAtEnd) === text.at(-1 - sameAtEnd)) sameAtEnd++;
    if (sameAtEnd > 0 && /[\udc00-\udfff]/.test(old.at(-sameAtEnd) ?? '')) sameAtEnd--;
    this.insert(same, old.length - sameAtEnd, text.slice(same, text.length - sameAtEnd));
    const isLong = text.slice(same, text.length - sameAtEnd).split('\n').length > 10;
    this.moveTo(isLong ? same : text.length - sameAtEnd);
  }
}
