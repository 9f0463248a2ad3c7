import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, needs, spanwise } from '../support/cli.js';

const PACKAGE = '[package]\nname = "tide-table"\nversion = "1.2.3"\nedition = "2021"\n';
const MAIN = 'fn main() {}\n';
const WRONG = 'fn main() { let _: u8 = true; }\n';

function check(files, args = [], folder = '.') {
  const root = folderWith({ 'Cargo.toml': PACKAGE, ...files });
  return spanwise(['check', '--error-format=short', ...args], { cwd: join(root, folder) });
}

const placesIn = (text) => text.match(/^\S+\.rs(?=:\d)/gm) ?? [];

test('a binary uses its own library, with the edition and the variables of the package', () => {
  const files = {
    'src/lib.rs': 'pub async fn height() -> u8 { 1 }\npub const VERSION: &str = env!("CARGO_PKG_VERSION");\n',
    'src/main.rs': 'fn main() { let _ = (tide_table::height(), tide_table::VERSION, env!("CARGO_BIN_NAME")); }\n',
  };
  for (const args of [[], ['.'], ['Cargo.toml']])
    expect(check(files, args)).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('finds the manifest above the working folder', () => {
  expect(placesIn(check({ 'src/main.rs': WRONG }, [], 'src').stderr)).toEqual(['main.rs']);
});

test('checks no binary of a library that has an error', () => {
  const { status, stderr } = check({ 'src/lib.rs': 'pub fn height() -> u8 { true }\n', 'src/main.rs': WRONG });
  expect({ status, places: placesIn(stderr) }).toEqual({ status: 1, places: ['src/lib.rs'] });
});

const MANY_TARGETS = {
  'Cargo.toml': `${PACKAGE}[features]\nextra = []\n[[bin]]\nname = "moved"\npath = "tools/moved.rs"\n[[bin]]\nname = "gated"\nrequired-features = ["extra"]\n`,
  'tools/moved.rs': WRONG,
  'src/main.rs': WRONG,
  'src/bin/gated.rs': WRONG,
  'src/bin/nested/main.rs': WRONG,
  'examples/demo.rs': WRONG,
  'tests/whole.rs': '#[test]\nfn works() { let _: u8 = true; }\n',
};

test('finds listed and conventional targets, and counts their errors together', () => {
  const { stderr } = check(MANY_TARGETS);
  expect(placesIn(stderr)).toEqual(['tools/moved.rs', 'src/main.rs', 'src/bin/nested/main.rs']);
  expect(stderr.match(/aborting due to.*/g)).toEqual(['aborting due to 3 previous errors']);
});

test('finds the same faults as Cargo in all targets, and shows each once', (context) => {
  needs(context, 'cargo');
  const cwd = folderWith(MANY_TARGETS);
  const flags = ['check', '--all-targets', '--all-features'];
  const cargo = spawnSync('cargo', [...flags, '--offline', '--keep-going', '--message-format=short'], {
    cwd,
    encoding: 'utf8',
  });
  const faults = (text) => text.match(/^\S+\.rs:.*/gm).sort();
  expect(faults(spanwise([...flags, '--error-format=short'], { cwd }).stderr)).toEqual([
    ...new Set(faults(cargo.stderr)),
  ]);
});

test('turns on features', () => {
  const files = {
    'Cargo.toml': `${PACKAGE}[dependencies]\nmoon = { version = "1", optional = true }\n[features]\ndefault = ["metric"]\nmetric = ["units"]\nunits = []\n`,
    'src/main.rs': '#[cfg(feature = "units")]\nfn main() {}\n',
  };
  expect(check(files).status).toBe(0);
  expect(check(files, ['--no-default-features']).stderr).toContain('E0601');
  expect(check(files, ['--no-default-features', '--features', 'units']).status).toBe(0);
  expect(check(files, ['--features=moon']).stderr).toContain('unsupported: the dependency `moon`');
});

test('inherits the edition and the lints of a workspace, which flags override', () => {
  const files = {
    'Cargo.toml':
      '[workspace]\nmembers = ["app"]\npackage.edition = "2021"\n[workspace.lints.rust]\nunused = { level = "deny", priority = -1 }\ndead_code = "allow"\n',
    'app/Cargo.toml': '[package]\nname = "app"\nedition.workspace = true\n[lints]\nworkspace = true\n',
    'app/src/main.rs': 'async fn idle() {}\nfn main() { let spare = 1; }\n',
  };
  expect(check(files, ['app']).stderr.match(/(error|warning): unused.*|.*never used/g)).toEqual([
    expect.stringContaining('error: unused variable'),
  ]);
  expect(check(files, ['app', '-A', 'unused']).status).toBe(0);
  expect(check(files).stderr).toContain('is a workspace, not a package: name one of its members (app)');
});

test('reads a manifest as Windows saves it', () => {
  const manifest = `\ufeff${PACKAGE.replaceAll('\n', '\r\n')}`;
  expect(check({ 'Cargo.toml': manifest, 'src/main.rs': `${MAIN}async fn _idle() {}\n` }).status).toBe(0);
});

test.each([
  [`${PACKAGE}[dependencies]\nmoon = "1"`, [], 3, 'unsupported: the dependency `moon`'],
  [`${PACKAGE}[target.'cfg(unix)'.dependencies]\nmoon = "1"`, [], 3, 'unsupported: the dependency `moon`'],
  [`${PACKAGE}[dev-dependencies]\nmoon = "1"`, ['--all-targets'], 3, 'unsupported: the dependency `moon`'],
  [`${PACKAGE}build = "make.rs"`, [], 3, 'unsupported: a build script'],
  [`${PACKAGE}[lib]\nproc-macro = true`, [], 3, 'unsupported: a procedural macro crate'],
  [`${PACKAGE}[lib]\npath = "gone.rs"`, [], 2, 'cannot read `gone.rs`: there is no such file'],
  [`${PACKAGE}autobins = false`, [], 2, 'has nothing to check'],
  [`${PACKAGE}[bin]\nname = "a"`, [], 2, '`bin` must be written as `[[bin]]`'],
  [`${PACKAGE}[[bin]]\nname = "gone"`, [], 2, '`bin.path` is needed for `gone`'],
  [PACKAGE.replace('"2021"', '2021'), [], 2, 'in `Cargo.toml`, `package.edition` must be a string'],
  [PACKAGE.replace('2021', '2022'), [], 2, 'must be one of 2015, 2018, 2021, 2024, not `2022`'],
  [PACKAGE.replace('"1.2.3"', '"1.2.3'), [], 2, /`Cargo.toml` is not TOML: .* at line 3/],
  ['', [], 2, '`package.name` is missing'],
  [PACKAGE, ['--edition=2018'], 2, '`--edition` cannot be used on a package'],
  [PACKAGE, ['--features', 'sun'], 2, 'the package has no feature `sun`'],
  [PACKAGE, ['src'], 2, 'cannot read `src/Cargo.toml`: there is no such file'],
  [PACKAGE, ['src/main.rs', '--all-targets'], 2, '`--all-targets` needs a Cargo package'],
])('says what is wrong with case %#', (manifest, args, status, message) => {
  const result = check({ 'Cargo.toml': manifest, 'src/main.rs': MAIN }, args);
  expect(result.stderr).toMatch(message);
  expect(result.status).toBe(status);
});
