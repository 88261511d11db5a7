// Names the field, indicator or subfield at the cursor, and suggests what may be typed there.

/** @typedef {{code: string, name: string, repeats?: boolean, holdsRelation?: boolean}} BenchCode */
/**
 * @typedef {object} BenchField
 * @property {string} tag
 * @property {string} name
 * @property {boolean} isControl
 * @property {{name: string, values: BenchCode[]}[]} indicators
 * @property {BenchCode[]} subfields
 */
/** @typedef {{fields: BenchField[], relations: BenchCode[]}} BenchNames */
/** @typedef {{code: string, name: string, text: string, replaces: number}} BenchOffer its text replaces so many characters before the cursor */

class BenchGuide {
  /** @type {Map<string, Promise<BenchNames>>} */
  names = new Map();
  /** @type {BenchOffer[]} */
  offers = [];
  chosen = -1;
  offeredAt = -1;
  list = bench.part('suggestions');

  /** @param {BenchEditor} editor @param {(line: number) => {tag: string, dialect: string}} fieldAt what the core has read there */
  constructor(editor, fieldAt) {
    this.editor = editor;
    this.fieldAt = fieldAt;
    const {area} = editor;
    area.addEventListener('input', event => {
      const isTyped = event instanceof InputEvent && event.inputType === 'insertText' && event.data?.length === 1;
      const isDeleted = event instanceof InputEvent && event.inputType === 'deleteContentBackward';
      if (isTyped || isDeleted && this.offers.length > 0) this.suggest(false);
      else this.show([]);
    });
    area.addEventListener('keydown', event => this.press(event));
    area.addEventListener('blur', () => this.show([]));
    document.addEventListener('selectionchange', () => {
      if (area.selectionEnd !== this.offeredAt) this.show([]);
      if (document.activeElement === area) this.describe();
    });
    this.list.addEventListener('mousedown', event => event.preventDefault()); // the editor keeps the focus
  }

  /** Returns the cursor's place, with the names of its dialect and field. */
  async place() {
    const {dialect} = this.fieldAt(this.editor.cursor().line), key = `${dialect} ${bench.part('messages').value}`;
    if (!this.names.has(key)) this.names.set(key, bench.ask('names', {dialect}));
    const names = await this.names.get(key)?.catch(() => void this.names.delete(key)) ?? {fields: [], relations: []};
    const {line, text, column} = this.editor.cursor(), parsed = parseFieldLine(text);
    const continuesField = text.trim() !== '' && !/^\d{1,2}\s+\S{1,2}\s*\$/.test(text); // not one with too short a tag
    const tag = parsed.tag || (continuesField ? this.fieldAt(line).tag : '');
    const subfield = parsed.subfields.filter(each => each.start < column).at(-1);
    return {names, text, column, parsed, tag, subfield, field: names.fields.find(each => each.tag === tag)};
  }

  async describe() {
    const {names, text, column, parsed, tag, subfield, field} = await this.place();
    /** @param {string} kind @param {string} code @param {string} name @param {string} more */
    const row = (kind, code, name, more) => bench.element('p', '',
      bench.element('code', kind, code), ' ', bench.element('b', '', name), more && ` – ${more}`);
    const rows = [];
    if (!/^\d{3}$/.test(tag) || names.fields.length === 0) {
      rows.push(bench.element('p', '', bench.say('bench.hint')));
    } else {
      rows.push(row('tag', tag, field?.name ?? bench.say(tag.includes('9') ? 'bench.local-field' : 'bench.unknown-field'), ''));
    }
    // The indicator after the cursor counts, or else the one before it.
    const position = parsed.indicators.includes(column) ? parsed.indicators.indexOf(column) : parsed.indicators.indexOf(column - 1);
    if (field && subfield?.code) {
      const known = field.subfields.find(each => each.code === subfield.code);
      const value = text.slice(subfield.valueStart, parsed.subfields[parsed.subfields.indexOf(subfield) + 1]?.start).trim();
      const relation = known?.holdsRelation && names.relations.find(each => each.code === value)?.name;
      const repeats = bench.say(known?.repeats ? 'bench.repeatable' : 'bench.not-repeatable');
      rows.push(known ? row('code', `$${subfield.code}`, known.name, relation ? `${value}: ${relation}` : repeats)
        : row('code', `$${subfield.code}`, '', bench.say('bench.unknown-subfield')));
    } else if (field && column > 0 && position >= 0) {
      const {name, values} = field.indicators[position], value = text[parsed.indicators[position]].replace(/[_\\□⊔]/, '#');
      const meaning = values.find(each => each.code === value)?.name ?? (values.length ? bench.say('bench.wrong-value') : '');
      const title = bench.say(position === 0 ? 'bench.indicator-1' : 'bench.indicator-2');
      rows.push(row('indicator', value, name && name !== meaning ? `${title}: ${name}` : title, meaning));
    }
    bench.part('guide').replaceChildren(...rows);
  }

  /** @param {boolean} isAsked whether the user pressed Ctrl+Space */
  async suggest(isAsked) {
    const at = this.offeredAt = this.editor.area.selectionEnd;
    const {names, text, column, parsed, subfield, field} = await this.place();
    if (at !== this.editor.area.selectionEnd || document.activeElement !== this.editor.area) return;
    const before = text.slice(0, column), atEnd = !text.slice(column).trim();
    const unused = field?.subfields.filter(each => each.repeats || !parsed.subfields.some(used => used.code === each.code)) ?? [];
    const value = subfield ? text.slice(subfield.valueStart, column) : '';
    const indicators = /^\d{3} ([^\s$]?)$/.exec(before);
    /** @type {BenchOffer[]} */
    let offers = [];
    if (/^\d{0,2}$/.test(before) && atEnd && (before || isAsked)) {
      offers = names.fields.filter(each => each.tag.startsWith(before))
        .map(each => ({code: each.tag, name: each.name, text: `${each.tag} `, replaces: before.length}));
    } else if (indicators && field && !field.isControl && atEnd) {
      const isSecond = indicators[1] !== '', {values} = field.indicators[Number(isSecond)];
      offers = values.map(({code, name}) => ({code, name, text: isSecond ? `${code} ` : code, replaces: 0}));
    } else if (subfield && !subfield.code && column === subfield.valueStart) {
      offers = unused.map(({code, name}) => ({code: `$${code}`, name, text: code, replaces: 0}));
    } else if (subfield && field?.subfields.find(each => each.code === subfield.code)?.holdsRelation) {
      offers = names.relations.filter(each => each.name && each.code.startsWith(value) && each.code !== value)
        .map(({code, name}) => ({code, name, text: code, replaces: value.length}));
    }
    if (offers.length === 0 && isAsked && column > parsed.tagEnd) {
      offers = unused.map(({code, name}) => ({code: `$${code}`, name, text: `$${code}`, replaces: 0}));
    }
    this.show(offers);
  }

  /** No offer is chosen at first, so that Enter and Tab do what they always do. @param {BenchOffer[]} offers */
  show(offers) {
    if (offers.length === 0 && this.offers.length === 0) return;
    this.offers = offers;
    this.list.hidden = offers.length === 0;
    bench.part('announced').textContent = offers.length ? bench.say('bench.offers-open') : '';
    this.list.replaceChildren(...offers.map((offer, i) => {
      const item = bench.element('li', '', bench.element('code', '', offer.code), ' ', bench.element('span', '', offer.name));
      item.id = `suggestion-${i}`;
      item.setAttribute('role', 'option');
      item.addEventListener('click', () => this.accept(offer));
      return item;
    }));
    this.choose(-1);
    if (this.list.hidden) return;
    const cursor = this.editor.cursorBox(), frame = /** @type {Element} */ (this.list.parentElement).getBoundingClientRect();
    this.list.style.top = `${cursor.bottom - frame.top + 4}px`;
    this.list.style.left = '0';
    this.list.style.left = `clamp(0px, ${cursor.left - frame.left - 12}px, 100% - ${this.list.offsetWidth}px)`;
    this.list.scrollTop = 0;
  }

  /** @param {number} index or -1 for none */
  choose(index) {
    this.chosen = index;
    [...this.list.children].forEach((item, i) => item.setAttribute('aria-selected', String(i === index)));
    if (index < 0) return this.editor.area.removeAttribute('aria-activedescendant');
    this.editor.area.setAttribute('aria-activedescendant', `suggestion-${index}`);
    this.list.children[index].scrollIntoView({block: 'nearest'});
  }

  /** @param {BenchOffer} offer */
  accept(offer) {
    const at = this.editor.area.selectionEnd;
    this.editor.insert(at - offer.replaces, at, offer.text);
    this.show([]);
    this.suggest(false);
  }

  /**
   * Codes are Latin letters. Where one is suggested, a Cyrillic keyboard gives the Latin letter of the same key.
   * @param {KeyboardEvent} event
   */
  typeInLatin(event) {
    if (!/^\p{Script=Cyrillic}$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return false;
    // Serbian keyboards have Z and Y the other way round.
    const letter = {з: 'z', ѕ: 'y'}[event.key] ?? event.code.replace('Key', '').toLowerCase();
    if (!this.offers.some(offer => offer.text[offer.replaces] === letter)) return false;
    this.editor.insert(this.editor.area.selectionStart, this.editor.area.selectionEnd, letter);
    return true;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const count = this.offers.length;
    if (event.isComposing) return;
    if (event.key === 'Tab' && this.chosen < 0) this.show([]); // so the focus passes the list by
    if (event.code === 'Space' && event.ctrlKey && !event.altKey) this.suggest(true);
    else if (count && event.key === 'ArrowDown') this.choose((this.chosen + 1) % count);
    else if (count && event.key === 'ArrowUp' && this.chosen >= 0) this.choose(this.chosen - 1);
    else if (count && event.key === 'Escape') this.show([]);
    else if (this.chosen >= 0 && (event.key === 'Enter' || event.key === 'Tab')) this.accept(this.offers[this.chosen]);
    else if (!this.typeInLatin(event)) return;
    event.preventDefault();
  }
}
