// The form of the public site: its settings, what they leave out, and the site as a zip.
// The printed lists and the bulletin take their title, logo and hidden fields from it too.

/** @typedef {Record<string, any>} BenchSettings by the keys of site.toml */
/** @typedef {{place: string, name: string, count: number, example: string}} BenchLeftOut */

const siteForm = (() => {
  const {part, say, element} = bench;
  const texts = ['title', 'institution', 'colour', 'base_url', 'catalogue_url'];
  const languageBoxes = [...part('site-languages').querySelectorAll('input')];
  /** @type {BenchSettings | undefined} also those that the form has no field for; undefined until it is first filled */
  let settings;
  /** @type {Record<string, string>} the logo in base64, by its name */
  let pictures = {};
  /** @type {{settings?: File, logo?: File}} what was dropped before any export */
  let waiting = {};
  let exportsLanguage = '';

  /** @param {string} key */
  const field = key => part(`site-${key}`);
  /** @param {string} path */
  const baseName = path => path.split('/').at(-1) ?? '';

  /** Returns the settings in effect. Where they name no language or style, those of the display count. */
  function current() {
    const all = {...settings};
    if (!all.language && !all.languages) all.language = exportsLanguage;
    if (!all.style && part('style').value) all.style = part('style').value;
    return all;
  }

  /** Returns the body of a request that needs the settings. @param {object} [more] further members */
  const body = more => JSON.stringify({settings: current(), pictures, ...more});

  /** Shows the settings in the form. */
  function fill() {
    const all = current();
    for (const key of texts) field(key).value = all[key] ?? '';
    field('private').value = (all.private ?? []).join(', ');
    field('hide_suppressed').checked = all.hide_suppressed ?? false;
    /** @type {string[]} */
    const [first, ...further] = all.languages ?? [all.language];
    field('language').value = first;
    for (const box of languageBoxes) {
      box.checked = box.value === first || further.includes(box.value);
      box.disabled = box.value === first;
    }
    if (/^#[\da-f]{6}$/i.test(all.colour ?? '')) field('palette').value = all.colour;
    const logo = baseName(all.logo ?? '');
    field('logo-name').textContent = logo;
    field('logo-remove').hidden = !logo;
    field('logo-picture').hidden = !pictures[logo];
    const type = /\.svg$/i.test(logo) ? 'svg+xml' : 'png'; // a browser tells the other types by their content
    if (pictures[logo]) field('logo-picture').src = `data:image/${type};base64,${pictures[logo]}`;
  }

  /** Changes settings. One that is empty is left out. @param {BenchSettings} changes */
  function set(changes) {
    const entries = Object.entries({...settings, ...changes});
    settings = Object.fromEntries(entries.filter(([, value]) => value && value.length !== 0));
    fill();
    if (!part('publish-panel').hidden) update();
  }

  function setLanguages() {
    const first = field('language').value;
    const others = languageBoxes.filter(box => !box.disabled && box.value !== first);
    const ticked = others.filter(box => box.checked).map(box => box.value);
    /** @type {string[]} */
    const before = settings?.languages ?? [];
    const further = new Set([...before.filter(tag => ticked.includes(tag)), ...ticked]); // their order stays
    set({language: first, languages: further.size > 0 ? [first, ...further] : []});
  }

  /** Fills the form for an export. @param {string} language that of its display */
  async function start(language) {
    exportsLanguage = language;
    settings ??= await bench.ask('site-settings');
    fill();
    const {settings: settingsFile, logo} = waiting;
    waiting = {};
    if (settingsFile) await bench.attempt(() => openSettings(settingsFile));
    if (logo) await bench.attempt(() => openLogo(logo));
  }

  /** @param {'settings' | 'logo'} kind @param {File} file */
  function keepForTheExport(kind, file) {
    waiting[kind] = file;
    bench.tell(say('bench.settings-wait', {name: file.name}));
  }

  /** @param {File} file a site.toml */
  async function openSettings(file) {
    if (!bench.exportID) return keepForTheExport('settings', file);
    settings = await bench.ask('site-settings', {name: file.name}, await bench.contentOf(file));
    set({});
    bench.tell(say('bench.settings-opened', {name: file.name}));
  }

  /** @param {File} file */
  async function openLogo(file) {
    if (!bench.exportID) return keepForTheExport('logo', file);
    pictures = {[file.name]: await bench.base64Of(file)};
    const isNamed = baseName(settings?.logo ?? '') === file.name; // then its folder stays
    set(isNamed ? {} : {logo: file.name});
    bench.tell(say('bench.picture-added', {name: file.name}));
  }

  /** @param {BenchLeftOut} leftOut */
  function leftOutRow({place, name, count, example}) {
    return element('li', '', element('code', 'tag', place), element('b', '', name),
      element('span', 'count', bench.number(count)), element('small', '', example));
  }

  /** Says what is wrong with the settings, or else lists what they leave out. */
  const update = bench.oneAtATime(async () => {
    try {
      /** @type {{refusal: string, unread: string}} */
      const {refusal, unread} = await bench.ask('site-check', {}, body());
      field('notes').replaceChildren(
        refusal && element('p', 'finding error', refusal), unread && element('p', 'finding warning', unread));
      field('zip').disabled = refusal !== '';
      field('save').disabled = false;
      /** @type {{fields: BenchLeftOut[], records: string[]}} */
      const {fields, records} = await benchJobs.run({
        slot: 'left-out', label: say('bench.left-out'), question: 'left-out', body: body(),
      });
      const warnings = records.map(sentence => element('p', 'finding warning', sentence));
      const list = element('ul', '', ...fields.map(leftOutRow));
      const none = element('p', '', say('bench.no-field-left-out'));
      field('left-out').replaceChildren(...warnings, fields.length > 0 ? list : none);
    } catch (fault) {
      field('left-out').replaceChildren();
      if (bench.isCancelled(fault)) return;
      field('notes').replaceChildren(element('p', 'finding error', bench.textOf(fault)));
      field('zip').disabled = true;
      field('save').disabled = true;
    }
  });

  for (const key of texts) field(key).addEventListener('change', () => set({[key]: field(key).value.trim()}));
  field('palette').addEventListener('change', () => set({colour: field('palette').value}));
  field('private').addEventListener('change', () => {
    set({private: field('private').value.replace(/\s+\$/g, '$').split(/[\s,;]+/).filter(Boolean)});
  });
  field('hide_suppressed').addEventListener('change', () => set({hide_suppressed: field('hide_suppressed').checked}));
  field('language').addEventListener('change', setLanguages);
  field('languages').addEventListener('change', setLanguages);
  field('logo-open').addEventListener('click', () => bench.chooseFiles(files => openLogo(files[0])));
  field('logo-remove').addEventListener('click', () => {
    set({logo: ''});
    field('logo-open').focus();
  });
  field('open').addEventListener('click', () => bench.chooseFiles(files => openSettings(files[0])));
  field('save').addEventListener('click', () => bench.attempt(() => {
    return benchJobs.save('site.toml', {question: 'site-toml', body: body()});
  }));
  field('zip').addEventListener('click', () => bench.attempt(async () => {
    await benchJobs.save('site.zip', {question: 'site-zip', body: body()});
    bench.tell(say('bench.site-saved'));
  }));

  /** Empties the list of what is left out, which quotes private fields. */
  const clear = () => field('left-out').replaceChildren();

  return {start, update, clear, body, openSettings, openLogo};
})();
