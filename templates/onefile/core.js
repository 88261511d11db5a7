// Gives the page of kazalka-workbench.html its core: the Go program, as WebAssembly in a worker.
// Only the release command reads this folder.
(() => {
  /** @type {Map<number, {resolve: (answer: ArrayBuffer) => void, reject: (fault: Error) => void}>} by the request's id */
  const waiting = new Map();
  /** @param {string} id */
  const textOf = id => document.getElementById(id)?.textContent ?? '';
  /** @type {Promise<Worker> | undefined} */
  let started;
  let lastID = 0;

  async function start() {
    // The program stands last in the file, so that the page is shown before it is read.
    if (document.readyState === 'loading') await new Promise(read => addEventListener('DOMContentLoaded', read));
    const worker = new Worker(URL.createObjectURL(new Blob([textOf('worker')], {type: 'text/javascript'})));
    /** Fails all that waits. The next request starts a new worker. @param {string} cause */
    const stop = cause => {
      worker.terminate();
      started = undefined;
      for (const {reject} of waiting.values()) reject(new Error(bench.say('bench.cannot-run', {cause})));
      waiting.clear();
    };
    worker.onerror = event => stop(event.message);
    worker.onmessage = ({data: {id, answer, fault, stopped}}) => {
      if (stopped) return stop(stopped);
      if (fault) waiting.get(id)?.reject(new Error(fault));
      else waiting.get(id)?.resolve(answer);
      waiting.delete(id);
    };
    worker.postMessage({program: textOf('program'), settings: textOf('site-settings')});
    return worker;
  }

  /** @type {BenchCore} */
  const core = async (address, body, signal) => {
    started ??= start();
    const worker = await started.catch(fault => {
      throw new Error(bench.say('bench.cannot-run', {cause: bench.textOf(fault)}));
    });
    signal?.throwIfAborted();
    const id = ++lastID;
    return new Promise((resolve, reject) => {
      waiting.set(id, {resolve, reject});
      signal?.addEventListener('abort', () => reject(signal.reason));
      worker.postMessage({id, address, body});
    });
  };
  Object.assign(window, {kazalkaCore: core});

  const site = /** @type {HTMLAnchorElement} */ (document.getElementById('site'));
  site.href = 'index.html';
  site.hidden = !JSON.parse(textOf('site-settings')).hasSite;
})();
