// A long group on a record's page shows its first lines, and folds the rest away.

const longestGroup = 12;
const linesOfALongGroup = 8;

/** @param {number} count @param {Element[]} content @returns {HTMLDetailsElement} */
function foldedRest(count, content) {
  const rest = document.createElement('details');
  const summary = document.createElement('summary');
  rest.className = 'rest';
  summary.textContent = `${siteData.words['site.more']} (${count})`;
  rest.append(summary);
  for (const element of content) rest.append(element);
  return rest;
}

for (const list of document.querySelectorAll('article.entry > ul, .sources')) {
  if (list.children.length <= longestGroup) continue;
  const restOfList = document.createElement('ul');
  restOfList.className = list.className;
  for (const line of [...list.children].slice(linesOfALongGroup)) restOfList.append(line);
  list.after(foldedRest(restOfList.children.length, [restOfList]));
}

for (const label of document.querySelectorAll('.details dt')) {
  const values = [];
  for (let next = label.nextElementSibling; next?.matches('dd'); next = next.nextElementSibling) values.push(next);
  if (values.length <= longestGroup) continue;
  const lines = values.slice(linesOfALongGroup).map(value => {
    const line = document.createElement('p');
    line.append(...value.childNodes);
    value.remove();
    return line;
  });
  const holder = document.createElement('dd');
  holder.append(foldedRest(lines.length, lines));
  values[linesOfALongGroup - 1].after(holder);
}

// Paper has no folds.
addEventListener('beforeprint', () => {
  const folded = /** @type {NodeListOf<HTMLDetailsElement>} */ (document.querySelectorAll('.rest:not([open])'));
  for (const rest of folded) rest.open = true;
  addEventListener('afterprint', () => folded.forEach(rest => { rest.open = false; }), {once: true});
});
