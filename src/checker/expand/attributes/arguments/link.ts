// `#[link(..)]`, for a Linux target.

import { error } from '../../../../diagnostics/builder.js';
import { requireFeature } from '../../../session/features.js';
import { duplicateKey, expectedOneOf, explainIllFormed, unexpectedLiteral } from '../errors/malformed.js';
import { type Meta, stringOf } from '../meta.js';
import { usageOf } from '../table.js';
import type { AttributeUse } from '../use.js';
import { singleArgument, stringArgument } from './shapes.js';

const KEYS = ['name', 'kind', 'modifiers', 'cfg', 'wasm_import_module', 'import_name_type'];
const KINDS = ['static', 'dylib', 'framework', 'raw-dylib', 'link-arg'];
const MODIFIERS = ['bundle', 'export-symbols', 'verbatim', 'whole-archive', 'as-needed'];
const [KIND, MODULE, NAME_TYPE] = [
  'kind = "dylib|static|..."',
  'wasm_import_module = "..."',
  'import_name_type = "decorated|noprefix|undecorated"',
];
const FORMS = [[], [NAME_TYPE], [KIND], [KIND, MODULE, NAME_TYPE], [MODULE]].map(
  (keys) => `#[link(${['name = "..."', ...keys].join(', ')})]`,
);

export function checkLinkArguments(use: AttributeUse, meta: Meta): void {
  const { session } = use;
  if (meta.form !== 'list') {
    use.malformed = true;
    use.raise('ill_formed_attribute_input', explainIllFormed({ ...usageOf(use.attribute), forms: FORMS }));
    return;
  }
  const given = new Map<string, Meta>();
  for (const item of meta.items) {
    if (item.form === 'literal') use.reject(unexpectedLiteral(item.span));
    else if (!KEYS.includes(item.name)) use.reject(expectedOneOf(item.span, KEYS, '"'));
    else if (given.has(item.name)) use.reject(duplicateKey(item.span, item.name));
    else if (checkKey(use, item)) given.set(item.name, item);
  }
  const modifiers = given.get('modifiers');
  const kind = given.get('kind');
  if (modifiers) checkModifiers(use, modifiers, kind ? stringOf(kind) : null);
  const module = given.get('wasm_import_module');
  if (module && ['name', 'kind', 'modifiers', 'cfg'].some((key) => given.has(key)))
    session.report(
      error('`wasm_import_module` is incompatible with other arguments in `#[link]` attributes').primary(module.span),
    );
  if (given.has('name') || module) return;
  session.report(
    error('`#[link]` attribute requires a `name = "string"` argument', 'E0459').primary(
      meta.span,
      'missing `name` argument',
    ),
  );
}

function checkKey(use: AttributeUse, item: Meta): boolean {
  const { session } = use;
  const { name, literalSpan } = item;
  if (name === 'cfg')
    return (
      singleArgument(use, { ...item, argsSpan: item.span }) !== null &&
      requireFeature(session, 'link_cfg', item.span, 'link cfg is unstable')
    );
  const text = stringArgument(use, item, name);
  if (name === 'name' && text === '')
    session.report(error('link name must not be empty', 'E0454').primary(literalSpan, 'empty link name'));
  if (name === 'import_name_type' && text !== null)
    session.report(error('import name type is only supported on x86').primary(item.span));
  if (name === 'kind' && text !== null) checkKind(use, item, text);
  return text !== null;
}

function checkKind(use: AttributeUse, { literalSpan }: Meta, kind: string): void {
  const { session } = use;
  if (!KINDS.includes(kind)) use.reject(expectedOneOf(literalSpan, KINDS, '"'));
  if (kind === 'framework')
    session.report(error('link kind `framework` is only supported on Apple targets', 'E0455').primary(literalSpan));
  if (kind === 'raw-dylib')
    requireFeature(session, 'raw_dylib_elf', literalSpan, 'link kind `raw-dylib` is unstable on ELF platforms');
  if (kind === 'link-arg')
    requireFeature(session, 'link_arg_attribute', literalSpan, 'link kind `link-arg` is unstable');
}

function checkModifiers(use: AttributeUse, meta: Meta, kind: string | null): void {
  const { session } = use;
  const report = (message: string): void => session.report(error(message).primary(meta.literalSpan));
  const seen = new Set<string>();
  for (const modifier of (stringOf(meta) ?? '').split(',')) {
    const name = modifier.slice(1);
    if (!/^[+-]/.test(modifier))
      report(
        "invalid linking modifier syntax, expected '+' or '-' prefix before one of: bundle, verbatim, whole-archive, as-needed, export-symbols",
      );
    else if (!MODIFIERS.includes(name)) use.reject(expectedOneOf(meta.literalSpan, MODIFIERS, '"'));
    else if (name === 'as-needed' && kind !== 'dylib' && kind !== 'framework' && kind !== 'raw-dylib')
      report('linking modifier `as-needed` is only compatible with `dylib`, `framework` and `raw-dylib` linking kinds');
    else if (name === 'as-needed')
      requireFeature(
        session,
        'native_link_modifiers_as_needed',
        meta.literalSpan,
        'linking modifier `as-needed` is unstable',
      );
    else if (name !== 'verbatim' && kind !== 'static')
      report(`linking modifier \`${name}\` is only compatible with \`static\` linking kind`);
    else if (seen.has(name)) report(`multiple \`${name}\` modifiers in a single \`modifiers\` argument`);
    seen.add(name);
  }
}
