// Pages for paper: handouts, lists and bulletins. Each is shown in a frame, and printed from the workbench's own
// document. A frame would be clipped to one sheet by the browser's Print, and Firefox would head it "about:srcdoc".

// A page of more characters would hold the browser up while it is laid out, so it is only printed or saved.
const mostShownOnScreen = 1_000_000;

class BenchPaper {
  /** @type {BenchPaper[]} */
  static all = [];
  html = '';

  /** @param {string} id of the frame */
  constructor(id) {
    this.frame = /** @type {HTMLIFrameElement} */ (document.getElementById(id));
    BenchPaper.all.push(this);
  }

  /** Whether the tab of the frame is the one that is open. */
  get isInView() { return !this.frame.parentElement?.closest('[hidden]'); }

  /**
   * Shows a page, or nothing for "".
   * @param {string} html @param {boolean} onScreen false to keep it only for printing
   */
  async show(html, onScreen = true) {
    this.html = html;
    if (html && onScreen) await this.load(html);
    this.frame.hidden = !this.html || !onScreen;
    benchPrinter.follow();
  }

  /** Keeps the place to which the page is scrolled. @param {string} html */
  async load(html) {
    const {frame} = this;
    if (frame.srcdoc === html) return;
    const top = frame.contentWindow?.scrollY ?? 0;
    await new Promise(loaded => {
      frame.addEventListener('load', loaded, {once: true});
      frame.srcdoc = html;
    });
    frame.contentWindow?.scrollTo(0, top);
    // A link would lead the frame away from the page.
    frame.contentDocument?.addEventListener('click', event => {
      const link = /** @type {Element} */ (event.target).closest('a')?.getAttribute('href');
      if (!link) return;
      event.preventDefault();
      if (link.startsWith('#')) frame.contentDocument?.getElementById(decodeURIComponent(link.slice(1)))?.scrollIntoView();
    });
    // The browser would print only the frame while that has the focus.
    frame.contentDocument?.addEventListener('keydown', event => {
      if (!(event.ctrlKey || event.metaKey) || event.code !== 'KeyP') return;
      event.preventDefault();
      benchPrinter.print();
    });
  }
}

// The printer keeps a copy of the page that is in view as a second <body>, which only paper shows.
const benchPrinter = (() => {
  const ownStyles = document.head.querySelectorAll('link[rel=stylesheet], style');
  const onlyOneBody = '@media screen { body + body { display: none !important; } }' +
    '@media print { body.workbench { display: none !important; } }';
  let html = '';
  let title = '';
  /** @type {HTMLElement | undefined} */
  let copy;

  /** Takes the page that is in view, if any. Call it when another tab is opened. */
  function follow() {
    const inView = BenchPaper.all.find(paper => paper.isInView)?.html ?? '';
    if (inView === html) return;
    html = inView;
    copy?.remove();
    copy = undefined;
    for (const style of ownStyles) style.setAttribute('media', html ? 'screen' : 'all');
    if (html.length <= mostShownOnScreen) makeCopy(); // now, so that its pictures are ready when it is printed
  }

  function makeCopy() {
    if (copy || !html) return;
    const page = new DOMParser().parseFromString(html, 'text/html');
    const styles = [...page.querySelectorAll('style')];
    for (const style of styles) style.media = 'print';
    title = page.title;
    copy = page.body;
    copy.lang = page.documentElement.lang;
    copy.append(...styles, bench.element('style', '', onlyOneBody));
    document.documentElement.append(copy);
  }

  async function printInView() {
    makeCopy();
    await Promise.allSettled([...copy?.querySelectorAll('img') ?? []].map(picture => picture.decode()));
    print();
  }

  // The browser heads each sheet with the title, and names a PDF by it.
  addEventListener('beforeprint', () => {
    makeCopy();
    if (!copy) return;
    const ownTitle = document.title;
    document.title = title;
    addEventListener('afterprint', () => { document.title = ownTitle; }, {once: true});
  });

  return {follow, print: printInView};
})();

/** A page that the core makes from the export, with its notes and its buttons. */
class BenchExportPaper extends BenchPaper {
  /** @param {string} name starts the ids of its parts @param {string} file is the name under which it is saved */
  constructor(name, file) {
    super(`${name}-page`);
    this.name = name;
    bench.part(`${name}-print`).addEventListener('click', benchPrinter.print);
    bench.part(`${name}-save`).addEventListener('click', () => bench.save(file, this.html));
  }

  /** @param {string} html @param {Node[]} notes */
  async put(html, notes) {
    const fits = html.length <= mostShownOnScreen;
    const tooLong = fits ? [] : [bench.element('p', 'finding', bench.say('bench.too-long-to-show'))];
    bench.part(`${this.name}-notes`).replaceChildren(...notes, ...tooLong);
    await this.show(html, fits);
    for (const button of ['print', 'save']) bench.part(`${this.name}-${button}`).disabled = !this.html;
  }

  /** Shows what a job answers, or why it failed. @param {Omit<BenchJob, 'slot'>} job */
  async make(job) {
    await this.put('', []);
    try {
      /** @type {{html: string, notes: string[]}} */
      const {html, notes} = await benchJobs.run({...job, slot: this.name});
      await this.put(html, notes.map(note => bench.element('p', 'finding warning', note)));
    } catch (fault) {
      if (!bench.isCancelled(fault)) await this.put('', [bench.element('p', 'finding error', bench.textOf(fault))]);
    }
  }
}
