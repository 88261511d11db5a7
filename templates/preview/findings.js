// The findings of the export, by rule.

/** @typedef {{rule: string, name: string, severity: string, label: string, example: string, count: number}} BenchRule */
/** @typedef {{record: number, heading: string, place: string, message: string, remedy: string}} BenchExportFinding */

const exportFindings = (() => {
  const {part, say, element} = bench;

  /** @param {BenchRule[]} rules @param {string} summary */
  function show(rules, summary) {
    part('faults-summary').textContent = summary;
    part('faults-actions').hidden = rules.length === 0;
    part('export-rules').replaceChildren(...rules.map(group));
  }

  /** Returns the box of a rule. Its findings are fetched when it is opened, some at a time. @param {BenchRule} rule */
  function group(rule) {
    const forExample = rule.count > 1 ? `, ${say('bench.export-example')}` : '';
    const example = element('p', '', element('b', '', rule.label), `${forExample}: ${rule.example}`);
    const title = element('div', '', element('strong', '', rule.name), ' ', element('small', '', rule.rule), example);
    const head = element('summary', '', element('span', 'count', bench.number(rule.count)), title);
    const list = element('ol', '');
    const more = bench.button(say('bench.export-more'), () => bench.attempt(async () => {
      const first = list.children.length;
      await fetchMore();
      list.children[first]?.querySelector('button')?.focus();
    }));
    more.hidden = true;

    async function fetchMore() {
      const from = list.children.length;
      /** @type {BenchExportFinding[]} */
      const findings = await bench.ask('findings', {rule: rule.rule, severity: rule.severity, from: String(from)});
      if (from === list.children.length) list.append(...findings.map(item)); // not again after a second click
      more.hidden = list.children.length >= rule.count;
    }

    const details = element('details', `finding ${rule.severity}`, head, list, more);
    details.addEventListener('toggle', () => {
      if (details.open && list.children.length === 0) bench.attempt(fetchMore);
    });
    return details;
  }

  /** @param {BenchExportFinding} finding */
  function item({record, heading, place, message, remedy}) {
    const edit = () => bench.attempt(async () => {
      const {text} = await bench.ask('record', {record: String(record)});
      recordTab.edit(text);
    });
    const link = bench.button(heading, edit, 'link');
    link.dir = 'auto';
    link.hidden = record < 0;
    const sentence = remedy ? `${message}; ${remedy}.` : `${message}.`;
    return element('li', '', link, ' ', element('small', '', place), element('p', '', sentence));
  }

  part('export-save').addEventListener('click', () => bench.attempt(async () => {
    const name = 'findings.txt';
    const {text} = await benchJobs.run({slot: name, label: say('bench.making', {name}), question: 'report'});
    bench.save(name, text);
  }));
  part('faults-table').addEventListener('click', () => bench.attempt(() => {
    return benchJobs.save('findings.csv', {question: 'findings-table'});
  }));

  return {show};
})();
