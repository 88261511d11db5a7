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
/**
 * @typedef {object} BenchOffer
 * @property {string} code
 * @property {string} name
 * @property {string} text what is put into the editor
 * @property {number} replaces how many characters before the cursor give way to it
 */
/**
 * @typedef {object} BenchPlace where the cursor is
 * @property {BenchNames} names of the record's dialect
 * @property {string} text of the line
 * @property {number} column
 * @property {BenchLine} parsed
 * @property {string} tag of the field that the line starts or continues
 * @property {BenchField | undefined} field
 * @property {BenchLine['subfields'][number] | undefined} subfield
 */

/** Returns a line of the strip under the editor. @param {string} kind @param {string} code @param {string} name */
function guideRow(kind, code, name, more = '') {
  const {element} = bench;
  return element('p', '', element('code', kind, code), ' ', element('b', '', name), more && ` – ${more}`);
}

/** Names the field at the cursor, or gives a hint where there is none. @param {BenchPlace} place */
function describeField({names, tag, field}) {
  if (!/^\d{3}$/.test(tag) || names.fields.length === 0) return bench.element('p', '', bench.say('bench.hint'));
  const unnamed = tag.includes('9') ? 'bench.local-field' : 'bench.unknown-field';
  return guideRow('tag', tag, field?.name ?? bench.say(unnamed));
}

/** Names the subfield at the cursor, or returns undefined. @param {BenchPlace} place */
function describeSubfield({names, text, parsed, field, subfield}) {
  if (!field || !subfield?.code) return undefined;
  const code = `$${subfield.code}`;
  const known = field.subfields.find(each => each.code === subfield.code);
  if (!known) return guideRow('code', code, '', bench.say('bench.unknown-subfield'));
  const next = parsed.subfields[parsed.subfields.indexOf(subfield) + 1];
  const value = text.slice(subfield.valueStart, next?.start).trim();
  const relation = known.holdsRelation && names.relations.find(each => each.code === value)?.name;
  if (relation) return guideRow('code', code, known.name, `${value}: ${relation}`);
  return guideRow('code', code, known.name, bench.say(known.repeats ? 'bench.repeatable' : 'bench.not-repeatable'));
}

/** Names the indicator after the cursor, or else the one before it, or returns undefined. @param {BenchPlace} place */
function describeIndicator({text, column, parsed, field}) {
  const position = parsed.indicators.indexOf(parsed.indicators.includes(column) ? column : column - 1);
  if (!field || column === 0 || position < 0) return undefined;
  const {name, values} = field.indicators[position];
  const value = text[parsed.indicators[position]].replace(/[_\\□⊔]/, '#');
  const unlisted = values.length > 0 ? bench.say('bench.wrong-value') : '';
  const meaning = values.find(each => each.code === value)?.name ?? unlisted;
  const title = bench.say(position === 0 ? 'bench.indicator-1' : 'bench.indicator-2');
  return guideRow('indicator', value, name && name !== meaning ? `${title}: ${name}` : title, meaning);
}

/** Returns the subfields that the field at the cursor may still take. @param {BenchPlace} place */
function freeSubfields({field, parsed}) {
  const used = parsed.subfields.map(each => each.code);
  return field?.subfields.filter(each => each.repeats || !used.includes(each.code)) ?? [];
}

/**
 * Returns what would go on with the tag, indicator, subfield code or relationship code that is being typed.
 * @param {BenchPlace} place
 * @param {boolean} isAsked whether the user pressed Ctrl+Space
 * @returns {BenchOffer[]}
 */
function offersAt(place, isAsked) {
  const {names, text, column, subfield, field} = place;
  const before = text.slice(0, column);
  const atEnd = !text.slice(column).trim();
  const isInTag = /^\d{1,2}$/.test(before) || before === '' && isAsked;
  if (isInTag && atEnd) {
    return names.fields.filter(each => each.tag.startsWith(before))
      .map(each => ({code: each.tag, name: each.name, text: `${each.tag} `, replaces: before.length}));
  }
  const typedIndicators = /^\d{3} ([^\s$]?)$/.exec(before);
  if (typedIndicators && atEnd && field && !field.isControl) {
    const isSecond = typedIndicators[1] !== '';
    const {values} = field.indicators[isSecond ? 1 : 0];
    return values.map(({code, name}) => ({code, name, text: isSecond ? `${code} ` : code, replaces: 0}));
  }
  if (!subfield) return [];
  const isAfterDelimiter = !subfield.code && column === subfield.valueStart;
  if (isAfterDelimiter) {
    return freeSubfields(place).map(({code, name}) => ({code: `$${code}`, name, text: code, replaces: 0}));
  }
  if (!field?.subfields.find(each => each.code === subfield.code)?.holdsRelation) return [];
  const value = text.slice(subfield.valueStart, column);
  return names.relations.filter(each => each.name && each.code.startsWith(value) && each.code !== value)
    .map(({code, name}) => ({code, name, text: code, replaces: value.length}));
}

class BenchGuide {
  /** @type {Map<string, Promise<BenchNames>>} by dialect and language */
  names = new Map();
  /** @type {BenchOffer[]} */
  offers = [];
  chosen = -1; // the index of an offer
  offeredAt = -1; // where the cursor was when the offers were made
  list = bench.part('suggestions');

  /**
   * @param {BenchEditor} editor
   * @param {(line: number) => {tag: string, dialect: string}} fieldAt tells what the core has read in a line
   */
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
    area.addEventListener('keydown', event => {
      if (!event.isComposing && this.press(event)) event.preventDefault();
    });
    area.addEventListener('blur', () => this.show([]));
    document.addEventListener('selectionchange', () => {
      if (area.selectionEnd !== this.offeredAt) this.show([]);
      if (document.activeElement === area) this.describe();
    });
    this.list.addEventListener('mousedown', event => event.preventDefault()); // the editor keeps the focus
  }

  /** Returns a dialect's names, or none if the core does not answer. @param {string} dialect */
  async namesOf(dialect) {
    const key = `${dialect} ${bench.part('messages').value}`;
    /** @type {Promise<BenchNames>} */
    const names = this.names.get(key) ?? bench.ask('names', {dialect});
    this.names.set(key, names);
    try {
      return await names;
    } catch {
      this.names.delete(key);
      return {fields: [], relations: []};
    }
  }

  /** @returns {Promise<BenchPlace>} */
  async place() {
    const names = await this.namesOf(this.fieldAt(this.editor.cursor().line).dialect);
    const {line, text, column} = this.editor.cursor(); // it may have moved meanwhile
    const parsed = parseFieldLine(text);
    const hasShortTag = /^\d{1,2}\s+\S{1,2}\s*\$/.test(text);
    const continuesField = text.trim() !== '' && !hasShortTag;
    const tag = parsed.tag || (continuesField ? this.fieldAt(line).tag : '');
    const field = names.fields.find(each => each.tag === tag);
    const subfield = parsed.subfields.filter(each => each.start < column).at(-1);
    return {names, text, column, parsed, tag, field, subfield};
  }

  /** Fills the strip under the editor. */
  async describe() {
    const place = await this.place();
    bench.part('guide').replaceChildren(describeField(place), describeSubfield(place) ?? describeIndicator(place) ?? '');
  }

  /** @param {boolean} isAsked whether the user pressed Ctrl+Space */
  async suggest(isAsked) {
    const {area} = this.editor;
    const at = area.selectionEnd;
    this.offeredAt = at;
    const place = await this.place();
    if (at !== area.selectionEnd || document.activeElement !== area) return;
    let offers = offersAt(place, isAsked);
    if (offers.length === 0 && isAsked && place.column > place.parsed.tagEnd) {
      offers = freeSubfields(place).map(({code, name}) => ({code: `$${code}`, name, text: `$${code}`, replaces: 0}));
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
      const name = bench.element('span', '', offer.name);
      const item = bench.element('li', '', bench.element('code', '', offer.code), ' ', name);
      item.id = `suggestion-${i}`;
      item.setAttribute('role', 'option');
      item.addEventListener('click', () => this.accept(offer));
      return item;
    }));
    this.choose(-1);
    if (this.list.hidden) return;
    const cursor = this.editor.cursorBox();
    const frame = /** @type {Element} */ (this.list.parentElement).getBoundingClientRect();
    this.list.style.top = `${cursor.bottom - frame.top + 4}px`;
    this.list.style.left = '0'; // so that its whole width is measured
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
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (isShortcut || !/^\p{Script=Cyrillic}$/u.test(event.key)) return false;
    // Serbian keyboards have Z and Y the other way round.
    const letter = {з: 'z', ѕ: 'y'}[event.key] ?? event.code.replace('Key', '').toLowerCase();
    if (!this.offers.some(offer => offer.text[offer.replaces] === letter)) return false;
    this.editor.insert(this.editor.area.selectionStart, this.editor.area.selectionEnd, letter);
    return true;
  }

  /** Returns whether the key was one for the suggestions. @param {KeyboardEvent} event */
  press(event) {
    const isOpen = this.offers.length > 0;
    const hasChosen = this.chosen >= 0;
    if (event.key === 'Tab' && !hasChosen) this.show([]); // so the focus passes the list by
    if (event.code === 'Space' && event.ctrlKey && !event.altKey) this.suggest(true);
    else if (isOpen && event.key === 'ArrowDown') this.choose((this.chosen + 1) % this.offers.length);
    else if (hasChosen && event.key === 'ArrowUp') this.choose(this.chosen - 1);
    else if (isOpen && event.key === 'Escape') this.show([]);
    else if (hasChosen && (event.key === 'Enter' || event.key === 'Tab')) this.accept(this.offers[this.chosen]);
    else return this.typeInLatin(event);
    return true;
  }
}
