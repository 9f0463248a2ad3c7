// Runs the engine on typical programs, and then saves its bytecode: V8 compiles a function only once it is called.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

const PROGRAMS = { 'valid.rs': 0, 'faulty.rs': 1 };

const path = process.argv[2];
const url = pathToFileURL(path).href;
const script = new Script(readFileSync(path, 'latin1'), { filename: url });
const engine = script.runInThisContext()(process.getBuiltinModule, url);

for (const [name, expected] of Object.entries(PROGRAMS)) {
  const status = await engine.carryOut('check', [fileURLToPath(new URL(name, import.meta.url)), '--edition', '2021']);
  if (status !== expected) throw new Error(`${name} ended with status ${status}, not ${expected}`);
}
writeFileSync(`${path}.cache`, script.createCachedData());
