// The package as it is published: only the files that `npm pack` takes, in a project that has nothing else.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folderWith, ROOT } from '../support/cli.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
const node = (args, cwd) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
const manifest = JSON.parse(read('package.json'));
let packed = [];

// It packs a copy with no scripts: `prepare` would rebuild what other tests are using.
beforeAll(() => {
  const copy = mkdtempSync(join(tmpdir(), 'spanwise-test-'));
  for (const name of ['LICENSE', 'README.md', ...manifest.files]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd: copy, encoding: 'utf8' }));
  packed = files.map(({ path }) => path);
  return () => rmSync(copy, { recursive: true });
});

function projectWith(files) {
  const project = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  for (const path of packed) cpSync(join(ROOT, path), join(project, 'node_modules/spanwise', path));
  return project;
}

test('docs/api.md lists what the package exports (`npm run api` updates it)', () => {
  expect(read('docs/api.md')).toBe(node(['scripts/api-summary.js'], ROOT));
});

test('each entry point imports, and has the values that the summary lists', () => {
  const sections = read('docs/api.md').split(/^## /m).slice(1);
  expect(sections).toHaveLength(Object.values(manifest.exports).filter(({ types }) => types).length);
  const project = projectWith({});
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(project, 'node_modules/vitest'), 'junction');
  for (const section of sections) {
    const [, name] = /^`(.+)`/.exec(section);
    const listed = section.match(/(?<=^export (?:class|const|function) )\w+/gm);
    const program = `console.log(Object.keys(await import('${name}')).join(' '))`;
    expect(node(['--input-type=module', '--eval', program], project).trim().split(' ')).toEqual(listed.sort());
  }
});

test.each([
  ['nodenext', 'nodenext'],
  ['preserve', 'bundler'],
])('the types compile for a strict user, under module %s', (module, moduleResolution) => {
  const strict = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
  };
  const compilerOptions = { ...strict, module, moduleResolution, target: 'es2022', types: [], noEmit: true };
  const cwd = projectWith({
    'consumer.ts': read('tests/package/consumer.ts'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});

test('the command works with no other package installed', () => {
  const project = projectWith({ 'hello.rs': 'fn main() { println!("{}", 6 * 7); }' });
  const cli = join('node_modules/spanwise', manifest.bin.spanwise);
  expect(node([cli, 'init'], project)).toContain('.stderr');
  expect(node([cli, 'ui'], project)).toContain('1 passed');
  expect(node([cli, 'run', 'hello.rs'], project)).toBe('42\n');
});

test('no declaration of the inner workings is packed', () => {
  const declarations = packed.filter((path) => path.endsWith('.d.ts'));
  expect(declarations).toContain('dist/types/checker/checker.d.ts');
  expect(declarations.filter((path) => /\/(cli|syntax|resolve|infer|drivers)\//.test(path))).toEqual([]);
});

test('the licences of bundled libraries are packed, and of no others', () => {
  expect(packed).toEqual(expect.arrayContaining(['LICENSE', 'dist/THIRD-PARTY-LICENSES.txt']));
  const named = read('dist/THIRD-PARTY-LICENSES.txt').match(/^\S+(?= \d+\.\d+\.\d+ \()/gm);
  expect(named).toEqual(expect.arrayContaining(['diff', 'globby', 'picomatch', 'yargs', 'yargs-parser']));
  expect(named).not.toContain('vitest');
});
