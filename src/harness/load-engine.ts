// An `import` would read every export of these, and some of those load much else.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');

/**
 * Loads the checker and all that calls it. The build makes that a script, since a script can start from V8's cached
 * bytecode and a module cannot. V8 refuses a cache that another version of Node made, and then compiles as usual.
 */
export function loadEngine<Exports>(): Exports {
  const url = new URL('./engine.js', import.meta.url);
  const cachedData = readIfPresent(new URL(`${url}.cache`));
  const script = new Script(readFileSync(url, 'latin1'), { filename: url.href, cachedData });
  return script.runInThisContext()(process.getBuiltinModule, url.href);
}

function readIfPresent(url: URL): Buffer | undefined {
  try {
    return readFileSync(url);
  } catch {
    return undefined;
  }
}
