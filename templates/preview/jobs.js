// Long requests. Each shows its progress at the foot of the page, and can be cancelled there.

/**
 * @typedef {object} BenchJob
 * @property {string} slot a job cancels the one before it in the same slot
 * @property {string} label what the user is told
 * @property {string} question
 * @property {Record<string, string>} [parameters]
 * @property {Blob | string} [body]
 */

const benchJobs = (() => {
  const {part, say, element} = bench;
  const pollEvery = 250; // milliseconds; a job that is done sooner is never shown
  /** @type {Map<string, AbortController>} by slot */
  const running = new Map();

  /**
   * Shows how far the core is with a job, until the returned function is called.
   * @param {BenchJob} job @param {string} name
   */
  function follow({slot, label}, name) {
    const bar = element('progress', '');
    bar.setAttribute('aria-label', label);
    const button = bench.button(say('bench.cancel'), () => cancel(slot));
    const row = element('div', 'job', element('span', '', label), bar, button);
    const poll = bench.oneAtATime(async () => {
      const done = await bench.ask('progress', {of: name}).catch(() => 0); // the job itself reports a failure
      if (done > bar.value) bar.value = done;
    });
    const timer = setInterval(() => {
      if (!row.isConnected) part('jobs').append(row);
      poll();
    }, pollEvery);
    return () => {
      clearInterval(timer);
      row.remove();
    };
  }

  /** @param {string} slot */
  const cancel = slot => running.get(slot)?.abort();

  /** Returns the bytes of the answer. If the job is cancelled, it fails with an AbortError. @param {BenchJob} job */
  async function runForFile(job) {
    const name = String(crypto.getRandomValues(new BigUint64Array(1)));
    const control = new AbortController();
    cancel(job.slot);
    running.set(job.slot, control);
    control.signal.addEventListener('abort', () => bench.ask('cancel', {of: name}).catch(() => {}));
    const stopFollowing = follow(job, name);
    try {
      return await bench.askForFile(job.question, {...job.parameters, job: name}, job.body, control.signal);
    } finally {
      stopFollowing();
      if (running.get(job.slot) === control) running.delete(job.slot);
    }
  }

  /** As runForFile, for an answer in JSON. @param {BenchJob} job */
  const run = async job => bench.parse(await runForFile(job));

  /** Saves the answer as a file. @param {string} name @param {Omit<BenchJob, 'slot' | 'label'>} job */
  async function save(name, job) {
    bench.save(name, await runForFile({...job, slot: name, label: say('bench.making', {name})}));
  }

  function cancelAll() {
    for (const control of running.values()) control.abort();
  }

  return {run, save, cancel, cancelAll};
})();
