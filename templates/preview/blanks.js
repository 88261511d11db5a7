// In a record with empty subfields, Tab goes to the next of them and Shift+Tab to the one before.
// Where there is none, and after Esc, both leave the editor as they do anywhere.

/** Returns the offsets of the empty subfields of the record in which the cursor is. @param {BenchEditor} editor */
function emptySubfields(editor) {
  const cursor = editor.area.selectionEnd;
  /** @type {number[]} */
  let places = [];
  let lineStart = 0;
  for (const line of editor.lines) {
    const endsRecord = line.trim() === '';
    if (endsRecord && lineStart >= cursor) break;
    if (endsRecord) places = [];
    const {subfields} = parseFieldLine(line);
    subfields.forEach(({code, valueStart}, i) => {
      const value = line.slice(valueStart, subfields[i + 1]?.start);
      if (code && !value.trim()) places.push(lineStart + valueStart);
    });
    lineStart += line.length + 1;
  }
  return places;
}

/**
 * Call it after the editor's guide is made, whose suggestions have the first claim to Tab.
 * @param {BenchEditor} editor
 */
function tabThroughEmptySubfields(editor) {
  const {area} = editor;
  let wasEscape = false;
  area.addEventListener('keydown', event => {
    if (event.key === 'Shift') return;
    const mayLeave = wasEscape;
    wasEscape = event.key === 'Escape' && !event.defaultPrevented; // not the Esc that closes the suggestions
    const isPlainTab = event.key === 'Tab' && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (!isPlainTab || mayLeave || event.defaultPrevented) return;
    const places = emptySubfields(editor);
    const place = event.shiftKey
      ? places.filter(each => each < area.selectionStart).at(-1)
      : places.find(each => each > area.selectionEnd);
    if (place === undefined) return;
    event.preventDefault();
    editor.moveTo(place);
  });

  const showHint = () => { bench.part('tab-hint').hidden = emptySubfields(editor).length === 0; };
  area.addEventListener('input', showHint);
  document.addEventListener('selectionchange', () => {
    if (document.activeElement === area) showHint();
  });
}
