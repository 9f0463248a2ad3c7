import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/describe.js';
import type { Def } from '../../resolve/index.js';
import { plural, quoted } from '../../session/wording.js';
import { withExpansion } from '../../syntax/spans.js';
import { definitionOfType, describeItem } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { serialList } from '../wording.js';

const MOST_NAMED = 6;

/** `dead` share a parent, which is shown if it is given. `derives` are the traits whose impls did not count as uses. */
export function explainDead(
  cx: LateContext,
  dead: readonly Def[],
  parent: Def | null,
  derives: readonly string[],
): DiagnosticBuilder {
  const [first] = dead;
  const isUniform = dead.every((def) => describeItem(def) === describeItem(first));
  const noun = `${isUniform ? describeItem(first) : 'associated item'}${plural(dead.length)}`;
  const subject =
    dead.length > MOST_NAMED ? `multiple ${noun}` : `${noun} ${serialList(dead.map(({ name }) => quoted(name)))}`;
  const diagnostic = warning(`${subject} ${dead.length > 1 ? 'are' : 'is'} never ${participleFor(first)}`);
  for (const def of dead) diagnostic.primary(nameSpanOf(def));
  if (parent) {
    diagnostic.label(
      parent.kind === 'impl' ? headSpanOf(parent) : parent.nameSpan,
      `${noun} in this ${describeItem(parent)}`,
    );
  }
  if (parent && first.node.kind === 'FieldDef' && !first.node.ident) suggestForTupleFields(diagnostic, dead, parent);
  if (parent?.kind === 'impl') noteShadowingVariants(cx, diagnostic, dead, parent);
  const owner = parent?.kind === 'variant' ? parent.parent : (parent ?? first);
  if (owner && derives.length > 0) diagnostic.note(describeDerives(owner, derives));
  return diagnostic;
}

function participleFor({ kind }: Def): string {
  if (kind === 'field') return 'read';
  return kind === 'struct' || kind === 'variant' ? 'constructed' : 'used';
}

/** An item that a macro wrote is the macro's, even if its name was passed in. */
function nameSpanOf(def: Def): Span {
  return withExpansion(def.nameSpan, def.node.span.expansion);
}

function describeDerives({ name }: Def, derives: readonly string[]): string {
  const [impls, they] =
    derives.length > 1 ? ['derived impls for the traits', 'these are'] : ['a derived impl for the trait', 'this is'];
  return `\`${name}\` has ${impls} ${serialList(derives.map(quoted))}, but ${they} intentionally ignored during dead code analysis`;
}

function suggestForTupleFields(diagnostic: DiagnosticBuilder, dead: readonly Def[], parent: Def): void {
  const several = dead.length > 1;
  if (parent.kind === 'struct' && parent.children.slice(-dead.length).every((field) => dead.includes(field))) {
    diagnostic.help(`consider removing ${several ? 'these fields' : 'this field'}`);
    return;
  }
  const fields = several ? 'fields' : 'field';
  diagnostic.suggestEdits(
    dead.map(({ node }) => ({ span: node.span, replacement: '()' })),
    `consider changing the ${fields} to be of unit type to suppress this warning while preserving the field numbering, or remove the ${fields}`,
    { applicability: 'has-placeholders', style: 'verbose' },
  );
}

function noteShadowingVariants(cx: LateContext, diagnostic: DiagnosticBuilder, dead: readonly Def[], impl: Def): void {
  const owner = definitionOfType(cx.types.typeOf(impl));
  for (const def of owner?.kind === 'enum' ? dead : []) {
    const variant = owner?.children.find(({ name }) => name === def.name);
    const item = `${describeItem(def)} \`${def.name}\``;
    const message = `it is impossible to refer to the ${item} because it is shadowed by this enum variant with the same name`;
    if (variant) diagnostic.note(message, variant.nameSpan);
  }
}
