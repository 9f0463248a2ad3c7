import { type Auxiliary, definesProcMacros } from '../../format/auxiliaries.js';
import { crateNameOf } from '../../format/directive-rules.js';
import type { Unit } from '../../format/test-file.js';
import type { DriverContext, Job } from '../driver.js';

type Defaults = Pick<DriverContext, 'flags' | 'edition'>;

/** How one family of Rust tools is called. Where its output goes is not part of this. */
export interface FlagSet {
  forTest(job: Job, defaults: Defaults): string[];
  forAuxiliary(crate: Auxiliary, defaults: Defaults): string[];
}

const STABLE_OUTPUT = ['-Zui-testing', '-Zdeduplicate-diagnostics=no', '-Ztranslate-remapped-path-to-local-path=no'];
const ALLOW_UNUSED = ['-A', 'unused', '-W', 'unused_attributes'];
const PROC_MACRO = ['--crate-type', 'proc-macro', '--extern', 'proc_macro'];

export const COMPILETEST_FLAGS: FlagSet = {
  forTest(job, defaults) {
    const allowsUnused = job.settings.mode !== 'run-pass' && job.fixOf === null;
    return compiletestFlags(job, defaults, [...(allowsUnused ? ALLOW_UNUSED : []), ...nameOfFix(job)]);
  },
  forAuxiliary: (crate, defaults) => compiletestFlags(crate, defaults, [...ALLOW_UNUSED, ...auxiliaryType(crate)]),
};

export const CLIPPY_FLAGS: FlagSet = {
  forTest: (job, defaults) => clippyFlags(job, defaults, ['-Dwarnings', ...guessCrateType(job), ...nameOfFix(job)]),
  forAuxiliary: (crate, defaults) =>
    clippyFlags(crate, defaults, definesProcMacros(crate) ? PROC_MACRO : ['--crate-type=lib']),
};

function compiletestFlags(unit: Unit, defaults: Defaults, extra: readonly string[]): string[] {
  const { settings, revisions } = unit;
  const own = [...defaults.flags, ...settings.compileFlags];
  return [
    '-Zthreads=1',
    ...revisionCfg(unit),
    ...(settings.checksCfg ? ['--check-cfg', `cfg(${['test', 'FALSE', ...revisions.map(cfgName)].join(',')})`] : []),
    ...(hasFlag(own, '--error-format') ? [] : ['--error-format', 'json', '--json', 'future-incompat']),
    '-Ccodegen-units=1',
    ...STABLE_OUTPUT,
    '-Zwrite-long-types-to-disk=no',
    ...(settings.prefersDynamic ? ['-Cprefer-dynamic'] : []),
    ...extra,
    ...['-A', 'internal_features', '-A', 'unused_parens', '-A', 'unused_braces'],
    ...editionFlags(settings.edition ?? defaults.edition, own),
    ...own,
  ];
}

function clippyFlags(unit: Unit, defaults: Defaults, extra: readonly string[]): string[] {
  const own = [...defaults.flags, ...unit.settings.compileFlags];
  return [
    ...editionFlags(unit.settings.edition ?? defaults.edition ?? '2024', own),
    ...(hasFlag(own, '--error-format') ? [] : ['--error-format', 'json']),
    ...['-Aunused', '-Ainternal_features', ...STABLE_OUTPUT],
    ...revisionCfg(unit),
    ...extra,
    ...own,
  ];
}

export function hasFlag(flags: readonly string[], name: string): boolean {
  return flags.some((flag) => flag === name || flag.startsWith(`${name}=`));
}

function cfgName(revision: string): string {
  return revision.toLowerCase().replaceAll('-', '_');
}

function revisionCfg({ revision }: Unit): string[] {
  return revision === null ? [] : ['--cfg', cfgName(revision)];
}

function editionFlags(edition: string | null, own: readonly string[]): string[] {
  if (edition === null || hasFlag(own, '--edition')) return [];
  return ['--edition', edition, ...(edition === 'future' ? ['-Zunstable-options'] : [])];
}

/** The name of a `.fixed` file may hold dots, which a crate's may not. */
function nameOfFix({ fixOf, settings, source }: Job): string[] {
  const isNamed = hasFlag(settings.compileFlags, '--crate-name') || /^\s*#!\[crate_name\b/m.test(source);
  return fixOf === null || isNamed ? [] : ['--crate-name', crateNameOf(fixOf)];
}

function auxiliaryType({ isProcMacro, settings, source }: Auxiliary): string[] {
  if (isProcMacro) return PROC_MACRO;
  if (settings.prefersDynamic) return ['--crate-type', 'dylib'];
  const declaresType = hasFlag(settings.compileFlags, '--crate-type') || /#!\[\s*crate_type\b/.test(source);
  return declaresType ? [] : ['--crate-type', 'lib'];
}

function guessCrateType({ source, settings }: Unit): string[] {
  if (hasFlag(settings.compileFlags, '--test') || hasFlag(settings.compileFlags, '--crate-type')) return [];
  if (source.includes('#[test]')) return ['--test'];
  return source.includes('fn main()') ? [] : ['--crate-type=lib'];
}
