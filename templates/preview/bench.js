// What the parts of the workbench share: its words, the core, stored work, and the notice at the foot.
'use strict';

/** @typedef {{line: number, severity: string, message: string}} BenchMark */
/** @typedef {(address: string, body: Blob | string, progress?: (done: number) => void) => Promise<any>} BenchCore */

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

  /** @param {string} key @param {Record<string, string | number>} values */
  function say(key, values = {}) {
    const {words} = languages.find(language => language.tag === part('messages').value) ?? languages[0];
    return (words[key] ?? key).replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
  }

  /** Returns the first of the browser's languages that the workbench has. */
  function browsersLanguage() {
    const tags = languages.map(language => language.tag);
    for (const wanted of navigator.languages) {
      try {
        const {language, script} = new Intl.Locale(wanted).maximize();
        const candidates = [wanted, `${language}-${script}`, language, language === 'cnr' ? 'sr-Latn' : ''];
        const found = candidates.find(tag => tags.includes(tag));
        if (found) return found;
      } catch {
        // It is no language tag.
      }
    }
    return 'en';
  }

  /** @type {BenchCore} */
  async function askServer(address, body) {
    const response = await fetch(address, {method: 'POST', body}).catch(() => {
      throw new Error(say('bench.stopped'));
    });
    if (!response.ok) throw new Error((await response.text()).trim());
    return response.json();
  }

  /**
   * Asks the core, which is the server's or the one that the single file carries.
   * @param {string} question @param {Record<string, string>} parameters @param {Blob | string} body
   * @param {(done: number) => void} [progress]
   */
  function ask(question, parameters = {}, body = '', progress) {
    const query = new URLSearchParams({
      messages: part('messages').value, lang: part('language').value, style: part('style').value,
      dialect: part('dialect').value, export: bench.exportID, ...parameters,
    });
    /** @type {BenchCore} */
    const core = /** @type {any} */ (window).kazalkaCore ?? askServer;
    return core(`${question}?${query}`, body, progress);
  }

  /**
   * Returns a function that runs work, or has it run once more if it is running. So no request waits behind many.
   * @param {() => Promise<void>} work
   */
  function oneAtATime(work) {
    let running = false, again = false;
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

  /** A tab keeps its own work, and a new tab starts with the latest. @param {string} name */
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

  /** Runs work, and tells of its failure. @param {() => Promise<unknown>} work */
  const attempt = work => work().catch(fault => tell(textOf(fault)));

  /** @param {string} name @param {string} text */
  function save(name, text) {
    const link = element('a', '');
    link.href = URL.createObjectURL(new Blob([text], {type: 'text/plain;charset=utf-8'}));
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

  /** Reads a file at once, since a folder or a vanished file fails only then. @param {File} file */
  async function contentOf(file) {
    const megabytes = 400;
    if (file.size > megabytes * 1e6) throw new Error(say('bench.export-too-large', {name: file.name, megabytes}));
    await file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Error(say('bench.file-unreadable', {name: file.name}));
    });
    return file;
  }

  return {
    part, element, button, say, browsersLanguage, ask, oneAtATime, stored, store, tell, textOf, attempt, save,
    chooseFiles, contentOf,
    exportID: '', // of the export that the core holds for this page
  };
})();
