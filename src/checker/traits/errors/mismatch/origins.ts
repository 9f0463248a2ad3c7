// Says where the types of a mismatch come from, where their names do not.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { overlaps } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { type AdtType, isNumeric, type Term, type TypeContext, walk } from '../../../types/index.js';
import type { Mismatch } from '../../inference/mismatch.js';
import type { Clash } from './explain.js';
import { describeType, isOpaqueFuture, nounOfCoroutine } from './nouns.js';

/** Points at each closure, `async` block and `impl Trait` in the two types. */
export function labelAnonymousTypes(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  { span, expected, found }: Clash,
): void {
  if (expected.sort !== 'type' && expected.sort !== 'signature') return;
  for (const [role, term] of [
    ['expected', expected],
    ['found', found],
  ] as const) {
    const places = new Map<string, Set<Def>>();
    for (const part of walk(term)) {
      const noun = anonymousNoun(cx, part);
      if (
        !noun ||
        !('def' in part) ||
        !part.def ||
        part.def.node.kind === 'FnItem' ||
        overlaps(span, headSpanOf(part.def))
      )
        continue;
      places.set(noun, (places.get(noun) ?? new Set<Def>()).add(part.def));
    }
    for (const [noun, defs] of places) {
      for (const def of defs)
        diagnostic.label(headSpanOf(def), defs.size === 1 ? `the ${role} ${noun}` : `one of the ${role} ${noun}s`);
    }
  }
}

function anonymousNoun(cx: TypeContext, term: Term): string | null {
  if (term.kind === 'opaque') return isOpaqueFuture(cx, term) ? 'future' : 'opaque type';
  if (term.kind === 'coroutine') return nounOfCoroutine(term);
  return term.kind === 'closure' ? 'closure' : null;
}

/** Explains two types that have one name. Returns whether they do. */
export function noteSimilarNames(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  { kind, expected, found }: Mismatch,
): boolean {
  if (kind !== 'types' || expected.sort !== 'type' || found.sort !== 'type') return false;
  if (expected.kind === 'adt' && found.kind === 'adt') {
    if (expected.def.name !== found.def.name) return false;
    const [wanted, got] = [expected, found].map((type) => describeType(cx, type));
    diagnostic.note(`${got} and ${wanted} have similar names, but are actually distinct types`);
    noteDefinition(diagnostic, got, found);
    noteDefinition(diagnostic, wanted, expected);
    return true;
  }
  const [adt, primitive] = expected.kind === 'adt' ? [expected, found] : [found, expected];
  const isPrimitive =
    isNumeric(primitive) || primitive.kind === 'bool' || primitive.kind === 'char' || primitive.kind === 'str';
  if (adt.kind !== 'adt' || !isPrimitive || cx.print(primitive) !== adt.def.name) return false;
  const name = describeType(cx, adt);
  diagnostic.note(`${describeType(cx, primitive)} and ${name} have similar names, but are actually distinct types`);
  diagnostic.note(`one ${describeType(cx, primitive)} is a primitive defined by the language`);
  noteDefinition(diagnostic, `the other ${name}`, adt);
  return true;
}

function noteDefinition(diagnostic: DiagnosticBuilder, subject: string, { def }: AdtType): void {
  const names: string[] = [];
  for (let scope = def.module; scope.parent; scope = scope.parent) names.unshift(scope.name);
  const local = names.length === 0 ? 'the current crate' : `module \`crate::${names.join('::')}\` of the current crate`;
  diagnostic.note(
    `${subject} is defined in ${def.crate.isLocal ? local : `crate \`${def.crate.name}\``}`,
    headSpanOf(def),
  );
}
