// The worker of kazalka-workbench.html. Go's own wasm_exec.js stands before it, and defines Go.
(() => {
  const scope = /** @type {any} */ (self);
  /** @type {Promise<unknown>} the program has started, and has been given each request so far */
  let ready;

  const [firstLetter, lessThan, tilde] = new TextEncoder().encode('!<~');

  /** In Ascii85, five letters give four bytes, and z stands for four zeros. Ours has ~ for <. @param {string} text */
  function fromAscii85(text) {
    const whole = text.replaceAll('z', '!!!!!');
    const padding = (5 - whole.length % 5) % 5;
    const letters = new TextEncoder().encode(whole + 'u'.repeat(padding));
    const bytes = new DataView(new ArrayBuffer(letters.length / 5 * 4));
    for (let at = 0; at < letters.length; at += 5) {
      let value = 0;
      for (let i = at; i < at + 5; i++) {
        const letter = letters[i] === tilde ? lessThan : letters[i];
        value = value * 85 + letter - firstLetter;
      }
      bytes.setUint32(at / 5 * 4, value);
    }
    return new Uint8Array(bytes.buffer, 0, bytes.byteLength - padding);
  }

  /** @param {string} program WebAssembly in gzip, in Ascii85 @param {string} settings JSON */
  async function start(program, settings) {
    scope.kazalkaSettings = settings;
    const unpacked = new Blob([fromAscii85(program)]).stream().pipeThrough(new DecompressionStream('gzip'));
    const go = new scope.Go();
    go.env = {GOGC: 'off'}; // which speeds the start; the program turns its collector on after the first answer
    const response = new Response(unpacked, {headers: {'Content-Type': 'application/wasm'}});
    const {instance} = await WebAssembly.instantiateStreaming(response, go.importObject);
    go.run(instance).then(() => stop('exit'), stop); // it ends only if memory runs out
  }

  /** @param {unknown} cause */
  const stop = cause => scope.postMessage({stopped: String(cause)});

  /**
   * Gives the program a request, whose answer is sent to the page.
   * @param {{id: number, address: string, body: Blob | string}} request
   */
  async function pass({id, address, body}) {
    let bytes;
    try {
      bytes = typeof body === 'string' ? new TextEncoder().encode(body) : new Uint8Array(await body.arrayBuffer());
    } catch (fault) {
      return scope.postMessage({id, fault: String(fault)});
    }
    scope.kazalkaAnswer(address, bytes, (/** @type {Uint8Array | null} */ answer, /** @type {string} */ fault) => {
      if (answer) scope.postMessage({id, answer: answer.buffer}, [answer.buffer]);
      else scope.postMessage({id, fault});
    });
  }

  // Requests are passed on in their order, so that "cancel" cannot overtake its job.
  scope.onmessage = (/** @type {MessageEvent} */ {data}) => {
    const isStart = data.program !== undefined;
    ready = isStart ? start(data.program, data.settings) : ready.then(() => pass(data));
    ready.catch(stop);
  };
})();
