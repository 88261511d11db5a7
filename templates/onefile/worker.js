// The worker of kazalka-workbench.html. Go's own wasm_exec.js stands before it, and defines Go.
(() => {
  const scope = /** @type {any} */ (self);
  /** @type {Promise<void>} */
  let ready;

  /** Five letters from ! on give four bytes. z stands for four zeros, and ~ for <. @param {string} text */
  function fromAscii85(text) {
    const whole = text.replaceAll('z', '!!!!!'), padding = (5 - whole.length % 5) % 5;
    const letters = new TextEncoder().encode(whole + 'u'.repeat(padding));
    const bytes = new DataView(new ArrayBuffer(letters.length / 5 * 4));
    for (let at = 0; at < letters.length; at += 5) {
      let value = 0;
      for (let i = at; i < at + 5; i++) value = value * 85 + (letters[i] === 0x7e ? 0x3c : letters[i]) - 0x21;
      bytes.setUint32(at / 5 * 4, value);
    }
    return new Uint8Array(bytes.buffer, 0, bytes.byteLength - padding);
  }

  /** @param {string} program WebAssembly in gzip, in Ascii85 @param {string} settings JSON */
  async function start(program, settings) {
    let told = 0;
    scope.kazalkaSettings = settings;
    scope.kazalkaProgress = (/** @type {number} */ done) => {
      if (Math.abs(done - told) >= 0.01) scope.postMessage({done: told = done});
    };
    const unpacked = new Blob([fromAscii85(program)]).stream().pipeThrough(new DecompressionStream('gzip'));
    const go = new scope.Go();
    const response = new Response(unpacked, {headers: {'Content-Type': 'application/wasm'}});
    const {instance} = await WebAssembly.instantiateStreaming(response, go.importObject);
    go.run(instance).then(() => stop('exit'), stop); // it ends only if memory runs out
  }

  /** @param {unknown} cause */
  const stop = cause => scope.postMessage({stopped: String(cause)});

  /** @param {number} id @param {string} address @param {Blob | string} body */
  async function answer(id, address, body) {
    await ready;
    let bytes;
    try {
      bytes = typeof body === 'string' ? new TextEncoder().encode(body) : new Uint8Array(await body.arrayBuffer());
    } catch (fault) {
      return scope.postMessage({id, fault: String(fault)});
    }
    scope.kazalkaAnswer(address, bytes, (/** @type {Uint8Array | null} */ json, /** @type {string} */ fault) => {
      scope.postMessage({id, fault, answer: json && JSON.parse(new TextDecoder().decode(json))});
    });
  }

  scope.onmessage = (/** @type {MessageEvent} */ {data}) => {
    if (data.program !== undefined) (ready = start(data.program, data.settings)).catch(stop);
    else answer(data.id, data.address, data.body).catch(stop);
  };
})();
