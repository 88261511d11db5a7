// A row of tabs. The tab NAME is the button NAME-tab, which shows the element NAME-panel.

class BenchTabs {
  current = '';

  /** @param {string[]} names less those whose button is hidden @param {(name: string) => void} onShow */
  constructor(names, onShow) {
    this.names = names.filter(name => !bench.part(`${name}-tab`).hidden);
    this.onShow = onShow;
    this.names.forEach((name, i) => {
      const button = bench.part(`${name}-tab`);
      button.addEventListener('click', () => this.show(name));
      button.addEventListener('keydown', event => {
        const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
        if (!step) return;
        const next = this.names[(i + step + this.names.length) % this.names.length];
        this.show(next);
        bench.part(`${next}-tab`).focus();
      });
    });
  }

  /** Shows a tab, or the first if there is none of that name. @param {string} name */
  show(name) {
    this.current = this.names.includes(name) ? name : this.names[0];
    for (const each of this.names) {
      const isShown = each === this.current;
      bench.part(`${each}-tab`).setAttribute('aria-selected', String(isShown));
      bench.part(`${each}-tab`).tabIndex = isShown ? 0 : -1;
      bench.part(`${each}-panel`).hidden = !isShown;
    }
    benchPrinter.follow();
    this.onShow(this.current);
  }
}
