// Writes the table of built-in attributes by asking the installed rustc about each one.
// Run it after moving to another version of rustc: node scripts/index-attributes.js
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const OUTPUT = new URL('../src/checker/expand/attributes/table.generated.ts', import.meta.url);

/** A well-formed use of each attribute. */
const SAMPLES = `
  allow(unused) allow_internal_unsafe allow_internal_unstable(a) automatically_derived cfg(true) cfg_attr(true,cfg(true))
  cfi_encoding="a" cold collapse_debuginfo(yes) compiler_builtins const_continue coroutine coverage(off) crate_name="a"
  crate_type="lib" custom_mir(dialect="built") debugger_visualizer(natvis_file="/dev/null") default_lib_allocator
  deny(unsafe_code) deprecated doc="a" expect(unused) export_name="a" export_stable feature(never_type) ffi_const ffi_pure
  forbid(unsafe_code) fundamental ignore inline instruction_set(arm::a32) lang="a" link(name="a") link_name="a"
  link_ordinal(1) link_section="a" linkage="weak" loop_match macro_escape macro_export macro_use marker may_dangle
  move_size_limit="1" must_not_suspend must_use naked needs_allocator needs_panic_runtime no_builtins no_core
  no_implicit_prelude no_link no_main no_mangle no_std non_exhaustive optimize(size) panic_handler panic_runtime
  patchable_function_entry(entry_nops=1) path="a" pattern_complexity_limit="99" pin_v2 prelude_import proc_macro
  proc_macro_attribute proc_macro_derive(A) profiler_runtime recursion_limit="99" reexport_test_harness_main="a"
  register_tool(a) repr(Rust) rustc_align(8) rustc_align_static(8) rustc_allow_const_fn_unstable(a)
  rustc_const_stable(feature="a",since="1.0.0") rustc_const_unstable(feature="a",issue="1") rustc_diagnostic_item="a"
  rustc_doc_primitive="a" rustc_dummy rustc_intrinsic rustc_main rustc_on_unimplemented="a" rustc_paren_sugar rustc_variance
  sanitize(address="off") should_panic stable(feature="a",since="1.0.0") target_feature(enable="sse2") test_runner(a)
  thread_local track_caller type_length_limit="99" unstable(feature="a",issue="1") unstable_feature_bound(a) used
  warn(unused) windows_subsystem="console"`;

/** Each kind of place, with `@` for the attribute and `%` for a fresh name. */
const PLACES = {
  'associated consts': 'impl Local { @ const %: u8 = 0; }',
  'associated types': 'trait % { @ type A; }',
  closures: 'fn %() { (@ || {},); }',
  'const parameters': 'struct %<@ const N: u8>;',
  constants: '@ const %: u8 = 0;',
  enums: '@ enum % { A }',
  'enum variants': 'enum % { @ A }',
  expressions: 'fn %() { (@ 1,); }',
  'extern crates': '@ extern crate core as %;',
  'foreign functions': 'unsafe extern "C" { @ fn %(); }',
  'foreign modules': '@ unsafe extern "C" {}',
  'foreign statics': 'unsafe extern "C" { @ static %: u8; }',
  'function params': 'fn %(@ _: u8) {}',
  functions: '@ fn %() {}',
  'inherent impl blocks': '@ impl Local {}',
  'inherent methods': 'impl Local { @ fn %() {} }',
  'lifetime parameters': "fn %<@ 'a>() {}",
  'macro calls': '@ nothing!();',
  'macro defs': '@ macro_rules! % { () => {} }',
  'match arms': 'fn %() { match 0 { @ _ => {} } }',
  modules: '@ mod % {}',
  'pattern fields': 'fn %(Local { @ a: _ }: Local) {}',
  'provided trait methods': 'trait % { @ fn f() {} }',
  'required trait methods': 'trait % { @ fn f(); }',
  statements: 'fn %() { @ let _ = 0; }',
  statics: '@ static %: u8 = 0;',
  'struct fields': 'struct % { @ a: u8 }',
  structs: '@ struct %;',
  'trait impl blocks': '@ impl Empty for Local {}',
  'trait methods in impl blocks': 'impl Drop for Local { @ fn drop(&mut self) {} }',
  traits: '@ trait % {}',
  'type aliases': '@ type % = u8;',
  'type parameters': 'fn %<@ T>() {}',
  unions: '@ union % { a: u8 }',
  'use statements': '@ use core as %;',
};
const SUPPORT = 'struct Local { a: u8 } trait Empty {} macro_rules! nothing { () => {} }';

/** The diagnostics for the lines, each with the index of its line. */
function askRustc(lines, features = []) {
  const flags = [
    '-',
    '--crate-type=lib',
    '--edition=2024',
    '--emit=metadata=-',
    '--error-format=json',
    '-Wunused-attributes',
  ];
  const input = [features.map((name) => `#![feature(${name})]`).join(''), ...lines].join('\n');
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1' };
  const { stderr } = spawnSync('rustc', flags, { input, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const diagnostics = stderr.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  return diagnostics.map((found) => ({ ...found, line: found.spans.find((span) => span.is_primary)?.line_start - 2 }));
}

const find = (diagnostics, pattern) => diagnostics.find(({ message }) => pattern.test(message));
/** The name of a lint, or `error`. */
const severity = ({ code }) => (/^[a-z]/.test(code?.code ?? '') ? code.code : 'error');
const place = (code, attribute, index = 0) => code.replace('@', attribute).replace('%', `name${index}`);

function askGate(diagnostics) {
  const gate = diagnostics.find(({ code, spans }) => code?.code === 'E0658' && spans[0].column_start === 1);
  if (!gate) return null;
  const messages = gate.children.map(({ message }) => message);
  const feature = /feature\((\w+)\)/.exec(messages.join())[1];
  return {
    feature,
    message: gate.message,
    notes: messages.filter((note) => !/^(see issue|add `#!|this compiler)/.test(note)),
  };
}

function askForms(wrap, name, features) {
  const uses = ['', '="a"', '=1', '(1,1)'].map((args, index) =>
    place(PLACES.functions, `#[${wrap(name + args)}]`, index),
  );
  const malformed = askRustc(uses, features).filter(({ message }) =>
    /^(malformed `|valid forms|attribute must be of)/.test(message),
  );
  const children = malformed.flatMap(({ children }) => children);
  const suggested = children.find(({ spans }) => spans.length > 0 && spans[0].suggested_replacement?.startsWith('#'));
  const listed = find(malformed, /^(valid forms|attribute must be of)/)?.message.match(/(?<=`)#.*?\](?=`)/g);
  const forms = suggested?.spans.map((span) => span.suggested_replacement) ?? listed ?? [];
  const docs = /<(.*)>/.exec(find(children, /^for more information, visit/)?.message)?.[1] ?? null;
  return { forms: forms.map((form) => form.replace(/^#!?\[(?:unsafe\((.*)\)|(.*))\]$/, '$1$2')), docs };
}

/** The places that refuse the attribute, grouped by what rustc then says. */
function askPlaces(attribute, features) {
  const names = Object.keys(PLACES);
  const lines = names.map((name, index) => place(PLACES[name], attribute, index));
  const diagnostics = askRustc([...lines, SUPPORT], features);
  const atRoot = askRustc([attribute.replace('#', '#!')], features).map((found) => ({ ...found, line: names.length }));
  const refusals = new Map();
  for (const found of [...diagnostics, ...atRoot].filter(({ message }) =>
    /^`#\[\w+\]` attribute cannot be used on/.test(message),
  )) {
    const help = found.children.find(({ level }) => level === 'help').message.replace(/^`.*?` /, '');
    const key = `${severity(found)} ${help}`;
    if (!refusals.has(key)) refusals.set(key, { severity: severity(found), help, places: [] });
    refusals.get(key).places.push(names[found.line] ?? 'crates');
  }
  const misplaced = find(diagnostics, /^crate-level attribute should be/);
  const allowed = names.find(
    (name, index) =>
      !name.startsWith('macro calls') &&
      diagnostics.every(({ line, message }) => line !== index || !/attribute/.test(message)),
  );
  return { refusals: [...refusals.values()], rootOnly: misplaced ? severity(misplaced) : null, allowed };
}

function askRepeats(attribute, allowed, features) {
  const inner = attribute.replace('#', '#!');
  const lines = allowed ? [place(PLACES[allowed], `${attribute}\n${attribute}`), SUPPORT] : [inner, inner];
  const repeat = find(askRustc(lines, features), /^(unused attribute$|multiple `)/);
  if (!repeat) return null;
  return {
    severity: severity(repeat),
    blames: repeat.line === 0 ? 'earlier' : 'later',
    phasedOut: repeat.children.some(({ level }) => level === 'warning'),
  };
}

function describe(sample) {
  const [name] = /^\w+/.exec(sample);
  const plain = askRustc([`#[${sample}] extern "C" fn f() {}`]);
  if (find(plain, /^cannot find attribute/)) throw new Error(`rustc does not know #[${name}]`);
  const gate = askGate(plain);
  const unsafe = find(plain, /^unsafe attribute used without/) !== undefined;
  const wrap = (text) => (unsafe ? `unsafe(${text})` : text);
  const features = gate ? [gate.feature] : [];
  const { allowed, ...places } = askPlaces(`#[${wrap(sample)}]`, features);
  const repeats = askRepeats(`#[${wrap(sample)}]`, places.rootOnly ? null : allowed, features);
  return `${name}\t${JSON.stringify({ gate, unsafe, ...askForms(wrap, name, features), ...places, repeats })}`;
}

const rows = SAMPLES.trim().split(/\s+/).map(describe);
const table = rows.join('\n').replace(/[\\`]/g, '\\$&');
writeFileSync(
  OUTPUT,
  `// Written by scripts/index-attributes.js.\n\nexport const ATTRIBUTE_TABLE: string = \`\n${table}\n\`;\n`,
);
