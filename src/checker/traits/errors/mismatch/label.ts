import { counted } from '../../../session/wording.js';
import { eraseRegions, type Signature, type Term, type TypeContext } from '../../../types/index.js';
import type { Mismatch } from '../../inference/mismatch.js';
import { describeType } from './nouns.js';

/** A few words on the innermost difference: "expected `u8`, found `bool`". */
export function mismatchLabel(cx: TypeContext, { kind, expected, found }: Mismatch): string {
  const contrast = (show: (term: Term) => string) => `expected ${show(expected)}, found ${show(found)}`;
  const ofSignatures = (show: (signature: Signature) => string) => contrast((term) => show(term as Signature));
  switch (kind) {
    case 'types':
      return typesLabel(cx, expected, found);
    case 'mutability':
      return 'types differ in mutability';
    case 'tupleSize':
      return `expected a tuple with ${counted(expected.parts.length, 'element')}, found one with ${counted(found.parts.length, 'element')}`;
    case 'arraySize':
      return `expected an array with a size of ${cx.print(expected)}, found one with a size of ${cx.print(found)}`;
    case 'consts':
      return contrast((term) => `\`${cx.print(term)}\``);
    case 'parameterCount':
      return 'incorrect number of function parameters';
    case 'safety':
      return ofSignatures(({ unsafe }) => (unsafe ? 'unsafe fn' : 'safe fn'));
    case 'abi':
      return ofSignatures(({ abi }) => `"${abi}" fn`);
    case 'variadic':
      return `${ofSignatures(({ variadic }) => (variadic ? 'variadic fn' : 'non-variadic fn'))}`.replace(
        /fn$/,
        'function',
      );
    case 'traits':
    case 'dynBounds':
      return traitsLabel(cx, expected, found);
    case 'intrinsic':
      return 'cannot coerce intrinsics to function pointers';
    case 'targetFeature':
      return 'cannot coerce functions with `#[target_feature]` to safe function pointers';
    case 'generality':
      return 'one type is more general than the other';
    case 'cyclic':
      return 'cyclic type of infinite size';
  }
}

function typesLabel(cx: TypeContext, expected: Term, found: Term): string {
  if (expected.sort !== 'type' || found.sort !== 'type') return 'types differ';
  const show = (style: 'short' | 'trimmed') => [expected, found].map((type) => describeType(cx, type, style));
  const brief = show('short');
  return differing(...((brief[0] === brief[1] ? show('trimmed') : brief) as [string, string]));
}

function traitsLabel(cx: TypeContext, expected: Term, found: Term): string {
  const [wanted, got] = [expected, found].map((term) => {
    const text = term.kind === 'trait' ? cx.printPath(term.def) : cx.print(eraseRegions(cx, term)).replace(/^dyn /, '');
    return `trait \`${text}\``;
  });
  return differing(wanted, got);
}

function differing(expected: string, found: string): string {
  return `expected ${expected}, found ${expected === found ? 'a different ' : ''}${found}`;
}
