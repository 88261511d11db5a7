// An editor is a plain textarea, so that typing, undo, input methods and screen readers work as they do anywhere.
// Its own letters are clear. A layer beneath it holds the same text, with colours, line numbers and findings.

/**
 * Counts the items that two texts, or two lists of lines, share at their start, and then at their end.
 * @param {string | string[]} first
 * @param {string | string[]} second
 */
function sharedEnds(first, second) {
  const shorter = Math.min(first.length, second.length);
  let atStart = 0;
  while (atStart < shorter && first[atStart] === second[atStart]) atStart++;
  let atEnd = 0;
  while (atStart + atEnd < shorter && first.at(-1 - atEnd) === second.at(-1 - atEnd)) atEnd++;
  return {atStart, atEnd};
}

class BenchEditor {
  /** @type {string[]} the text as it was last painted */
  lines = [];
  /** @type {Set<HTMLElement>} the rows of the layer that show a finding */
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
      if (event instanceof InputEvent && event.data?.length === 1) this.delayMark();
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
    const old = this.lines;
    this.lines = this.text.split('\n');
    const {atStart, atEnd} = sharedEnds(old, this.lines);
    const rows = [...this.layer.children];
    const outdated = rows.slice(atStart, old.length - atEnd);
    const painted = document.createDocumentFragment();
    for (const text of this.lines.slice(atStart, this.lines.length - atEnd)) {
      const row = outdated.shift() ?? document.createElement('div'); // a row keeps its mark while it is typed in
      this.paintRow(row, text);
      painted.append(row);
    }
    for (const row of outdated) row.remove();
    this.layer.insertBefore(painted, rows[old.length - atEnd] ?? null);
  }

  /** @param {Element} row @param {string} text */
  paintRow(row, text) {
    row.replaceChildren();
    let at = 0;
    for (const {kind, start, end} of this.colour(text)) {
      row.append(text.slice(at, start), bench.element('span', kind, text.slice(start, end)));
      at = end;
    }
    row.append(text.slice(at));
  }

  /** Returns the row of the layer in which the cursor is. */
  cursorRow() {
    return /** @type {HTMLElement} */ (this.layer.children[this.cursor().line - 1]);
  }

  /** Hides the mark of the cursor's line until a pause in typing, since an unfinished line is mostly wrong. */
  delayMark() {
    const row = this.cursorRow();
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
      if (!row) continue;
      const isGraver = severity === 'error' && row.className !== 'error';
      if (this.marked.has(row) && !isGraver) continue;
      row.className = severity;
      row.dataset.finding = message;
      this.marked.add(row);
    }
  }

  /** Returns the cursor's line, counted from 1, the line's text, and the cursor's place in that. */
  cursor() {
    const before = this.text.slice(0, this.area.selectionEnd).split('\n');
    const line = before.length;
    return {line, text: this.lines[line - 1] ?? '', column: before[line - 1].length};
  }

  /** Returns where the cursor is on the screen. */
  cursorBox() {
    const row = this.cursorRow();
    const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    let toGo = this.cursor().column;
    while (toGo > 0 && texts.nextNode()) {
      const node = /** @type {Text} */ (texts.currentNode);
      if (toGo <= node.length) {
        const letterBefore = new Range();
        letterBefore.setStart(node, toGo - 1);
        letterBefore.setEnd(node, toGo);
        return letterBefore.getBoundingClientRect();
      }
      toGo -= node.length;
    }
    return row.getBoundingClientRect();
  }

  /** @param {number} offset */
  moveTo(offset) {
    this.area.focus({preventScroll: true});
    this.area.setSelectionRange(offset, offset);
    this.cursorRow().scrollIntoView({block: 'nearest'});
  }

  /** @param {number} line from 1 */
  goToLine(line) { this.moveTo(this.lines.slice(0, line).join('\n').length); }

  /**
   * Replaces a part of the text, as a step that Ctrl+Z takes back.
   * @param {number} start @param {number} end @param {string} text
   */
  insert(start, end, text) {
    const wanted = this.text.slice(0, start) + text + this.text.slice(end);
    if (wanted === this.text) return;
    this.area.focus({preventScroll: true});
    this.area.setSelectionRange(start, end);
    // Only execCommand adds to the browser's own history. Chromium's insertText lays the text out anew for each line.
    const hasManyLines = text.split('\n').length > 50;
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const isInserted = hasManyLines && document.execCommand('insertHTML', false, escaped);
    if (!isInserted) document.execCommand(text ? 'insertText' : 'delete', false, text);
    if (this.text !== wanted) { // the browser has refused, as it does for an editor that is hidden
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
    const old = this.text;
    let {atStart, atEnd} = sharedEnds(old, text);
    // A character that takes two code units must not be cut in half.
    if (/[\ud800-\udbff]/.test(old[atStart - 1] ?? '')) atStart--;
    if (atEnd > 0 && /[\udc00-\udfff]/.test(old.at(-atEnd) ?? '')) atEnd--;
    const added = text.slice(atStart, text.length - atEnd);
    this.insert(atStart, old.length - atEnd, added);
    const isLong = added.split('\n').length > 10;
    this.moveTo(isLong ? atStart : atStart + added.length);
  }
}
