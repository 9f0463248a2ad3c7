// Has rustc compile the claims that the std model makes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { declaredName } from '../../scripts/std/headers.js';
import { findAttribute, print } from '../../scripts/std/trees.js';
import { claimsOf } from './claims.js';
import { intoMirror, isPrivateType, nest, standInFor } from './mirror.js';

const OTHER_FEATURES = ['f16', 'f128', 'never_type', 'sync_poison_mod', 'unboxed_closures'];
const LINTS = {
  unused_must_use: /^unused return value/,
  deprecated: /^use of deprecated (method|(associated )?function)/,
};

/** The lines of one crate that holds the claims of the items that `isChosen` picks. */
function writeCrate(model, isChosen) {
  const privateNames = model.items.filter(isPrivateType).map(declaredName);
  const mentionsPrivate = new RegExp(`\\b(${privateNames.join('|')})\\b`);
  const modules = new Map(['core', 'alloc', 'std'].map((name) => [name, []]));
  for (const item of model.items) if (item.keyword === 'mod') modules.set(`${item.module}::${declaredName(item)}`, []);
  for (const item of model.items) {
    const home = findAttribute(item, 'macro_export') ? item.module.split('::')[0] : item.module;
    const claims = isChosen(item) ? claimsOf(item).filter(({ code }) => !mentionsPrivate.test(code)) : [];
    const scoped = (claim) => ({ item, ...claim, code: `const _: () = { ${intoMirror(claim.code, home)} };` });
    modules.get(home).push({ code: standInFor(item) }, ...claims.map(scoped));
  }
  return [{ code: 'extern crate alloc;' }, ...nest(modules)];
}

function compile(lines, features) {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-std-'));
  const levels = ['-Awarnings', '-Dunused_unsafe', ...Object.keys(LINTS).map((lint) => `--force-warn=${lint}`)];
  const flags = ['--edition=2024', '--crate-type=lib', `--emit=metadata=${join(folder, 'out')}`, '--error-format=json'];
  const { stderr } = spawnSync('rustc', ['-', ...flags, ...levels, `-Zcrate-attr=feature(${features})`], {
    input: lines.map(({ code }) => code.replaceAll('\n', ' ')).join('\n'),
    encoding: 'utf8',
    env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
    maxBuffer: 2 ** 30,
  });
  rmSync(folder, { recursive: true });
  return stderr.match(/^\{.*/gm)?.map((line) => JSON.parse(line)) ?? [];
}

const lineOf = ({ spans }) => (spans.find((span) => span.is_primary)?.line_start ?? 1) - 1;

function dispute({ item, code }, message) {
  const [first] = item?.trees ?? [];
  return { file: first?.file.name, offset: first?.start, code, message };
}

/** Returns how many claims there were, and those on which rustc disagrees. */
export function confirm(model, isChosen = () => true) {
  const lines = writeCrate(model, isChosen);
  const open = model.items.filter((item) => !findAttribute(item, 'doc')).map(({ trees }) => print(trees));
  const features = new Set(open.flatMap((text) => text.match(/(?<=unstable\(feature = ")\w+/g) ?? []));
  const diagnostics = compile(lines, [...features, ...OTHER_FEATURES]);
  const errors = diagnostics.filter(({ level, message }) => level === 'error' && !message.startsWith('aborting'));
  const disputes = errors.map((error) => dispute(lines[lineOf(error)], error.message));
  // Lints run only once there is no error.
  for (const [lint, wording] of errors.length > 0 ? [] : Object.entries(LINTS)) {
    const raised = new Map(
      diagnostics.filter(({ message }) => wording.test(message)).map((found) => [lineOf(found), found]),
    );
    for (const [at, line] of lines.entries()) {
      if (!line.lints || line.lints[lint] === raised.has(at)) continue;
      disputes.push(dispute(line, raised.get(at)?.rendered ?? `rustc does not raise ${lint}`));
    }
  }
  return { claims: lines.filter(({ item }) => item).length, disputes };
}
