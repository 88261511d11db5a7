// What the parts of the workbench share: its words, the core, stored work, and the notice at the foot.
'use strict';

/** @typedef {{line: number, severity: string, message: string}} BenchMark */
/** @typedef {(address: string, body: Blob | string, signal?: AbortSignal) => Promise<ArrayBuffer>} BenchCore */

const bench = (() => {
  /** @param {string} id @returns {HTMLInputElement} */
  const part = id => /** @type {HTMLInputElement} */ (document.getElementById(id));

  /**
   * @template {keyof HTMLElementTagNameMap} Name
   * @param {Name} name @param {string} className @param {...(Node | string)} children
   */
  function element(name, className, ...children) {
    const made = document.createElement(name);
    if (className) made.className = className;
    made.append(...children);
    return made;
  }

  /** @param {string} text @param {() => void} act */
  function button(text, act, className = '') {
    const made = element('button', className, text);
    made.type = 'button';
    made.addEventListener('click', act);
    return made;
  }

  /** @type {{tag: string, words: Record<string, string>}[]} */
  const languages = JSON.parse(part('languages').textContent ?? '');

  /**
   * Returns a text in the chosen language, with its values filled in.
   * @param {string} key @param {Record<string, string | number>} values
   */
  function say(key, values = {}) {
    const {words} = languages.find(language => language.tag === part('messages').value) ?? languages[0];
    return (words[key] ?? key).replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
  }

  /** @param {number} count */
  const number = count => count.toLocaleString(part('messages').value);

  /** Chooses a value in a list, or the empty one if the list lacks it. @param {string} id @param {string} value */
  function select(id, value) {
    part(id).value = value;
    part(id).value ||= '';
  }

  /** Returns the first of the browser's languages that the workbench has. */
  function browsersLanguage() {
    const tags = languages.map(language => language.tag);
    for (const wanted of navigator.languages) {
      try {
        const {language, script} = new Intl.Locale(wanted).maximize();
        const nearest = language === 'cnr' ? 'sr-Latn' : language; // Montenegrin has no locale of its own
        const candidates = [wanted, `${language}-${script}`, language, nearest];
        const found = candidates.find(tag => tags.includes(tag));
        if (found) return found;
      } catch {
        // It is no language tag.
      }
    }
    return 'en';
  }

  /** @type {BenchCore} */
  async function askServer(address, body, signal) {
    const response = await fetch(address, {method: 'POST', body, signal}).catch(fault => {
      throw isCancelled(fault) ? fault : new Error(say('bench.stopped'));
    });
    if (!response.ok) throw new Error((await response.text()).trim());
    return response.arrayBuffer();
  }

  /**
   * Asks the core, which is the server's or the one that the single file carries, and returns the answer's bytes.
   * @param {string} question @param {Record<string, string>} parameters @param {Blob | string} body
   * @param {AbortSignal} [signal] ends the wait
   */
  function askForFile(question, parameters = {}, body = '', signal) {
    const query = new URLSearchParams({
      messages: part('messages').value,
      lang: part('language').value,
      style: part('style').value,
      dialect: part('dialect').value,
      export: bench.exportID,
      decimal: (0.5).toLocaleString().includes(',') ? ',' : '.',
      ...parameters,
    });
    /** @type {BenchCore} */
    const core = /** @type {any} */ (window).kazalkaCore ?? askServer;
    return core(`${question}?${query}`, body, signal);
  }

  /** @param {ArrayBuffer} json @returns {any} */
  const parse = json => JSON.parse(new TextDecoder().decode(json));

  /**
   * As askForFile, for an answer in JSON.
   * @param {string} question @param {Record<string, string>} [parameters] @param {Blob | string} [body]
   */
  const ask = async (question, parameters, body) => parse(await askForFile(question, parameters, body));

  /**
   * Returns a function that runs work, or has it run once more if it is running. So no request waits behind many.
   * @param {() => Promise<unknown>} work
   */
  function oneAtATime(work) {
    let running = false;
    let again = false;
    return async () => {
      again = true;
      if (running) return;
      running = true;
      try {
        while (again) {
          again = false;
          await work();
        }
      } finally {
        running = false;
      }
    };
  }

  /** Returns what was stored. A browser's tab has its own, and a new one takes the latest. @param {string} name */
  function stored(name) {
    try {
      return sessionStorage.getItem(`kazalka.${name}`) ?? localStorage.getItem(`kazalka.${name}`) ?? '';
    } catch {
      return '';
    }
  }

  let toldOfStorage = false;

  /** @param {string} name @param {string} value */
  function store(name, value) {
    try {
      for (const storage of [sessionStorage, localStorage]) storage.setItem(`kazalka.${name}`, value);
    } catch {
      if (!toldOfStorage) tell(say('bench.not-stored'));
      toldOfStorage = true;
    }
  }

  /** @type {(() => void) | undefined} */
  let undoLast;

  /** Shows a notice until the next keystroke. @param {string} text @param {() => void} [undo] */
  function tell(text, undo) {
    undoLast = undo;
    part('said').textContent = text;
    part('undo').hidden = !undo;
    part('dismiss').hidden = !text;
    part('notice').classList.toggle('shown', text !== '');
  }
  part('undo').addEventListener('click', () => {
    undoLast?.();
    tell(say('bench.undone'));
  });
  part('dismiss').addEventListener('click', () => tell(''));

  /** @param {unknown} fault */
  const textOf = fault => fault instanceof Error ? fault.message : String(fault);

  /** @param {unknown} fault */
  const isCancelled = fault => fault instanceof DOMException && fault.name === 'AbortError';

  /** Runs work, and tells of its failure. @param {() => Promise<unknown>} work */
  const attempt = work => work().catch(fault => {
    if (!isCancelled(fault)) tell(textOf(fault));
  });

  /** @param {string} name @param {string | ArrayBuffer} content */
  function save(name, content) {
    const link = element('a', '');
    // With any other type, a browser may change the name's ending, or open the file in place of the workbench.
    link.href = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /** Has the user choose files. @param {(files: File[]) => Promise<unknown>} use */
  function chooseFiles(use) {
    const chooser = part('chooser');
    chooser.value = '';
    chooser.onchange = () => attempt(() => use([...chooser.files ?? []]));
    chooser.click();
  }

  /** Returns a file that is not too large and can be read, which a dropped folder cannot. @param {File} file */
  async function contentOf(file) {
    const megabytes = 400;
    if (file.size > megabytes * 1e6) throw new Error(say('bench.export-too-large', {name: file.name, megabytes}));
    await file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Error(say('bench.file-unreadable', {name: file.name}));
    });
    return file;
  }

  /** @param {File} file */
  const isPicture = file => /\.(png|jpe?g|gif|webp|svg)$/i.test(file.name);

  /** @param {File} file @returns {Promise<string>} */
  async function base64Of(file) {
    const reader = new FileReader();
    reader.readAsDataURL(await contentOf(file));
    await new Promise(ended => { reader.onloadend = ended; });
    if (reader.error) throw reader.error;
    return String(reader.result).split(',')[1] ?? '';
  }

  return {
    part, element, button, say, number, select, browsersLanguage,
    ask, askForFile, parse, oneAtATime, attempt, isCancelled, textOf, tell,
    stored, store, save, chooseFiles, contentOf, isPicture, base64Of,
    isExtended: !part('publish-tab').hidden, // the core can search and publish an export
    exportID: '', // of the export that the core holds for this page
  };
})();
