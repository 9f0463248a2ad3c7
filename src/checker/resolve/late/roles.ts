import type { Def, DefKind } from '../def.js';
import { shapeOf } from '../describe.js';
import type { Namespace, Res } from '../res.js';

/** What a path must name, by where it stands. */
export interface Role {
  readonly namespace: Namespace;
  /** As in "expected a trait". */
  readonly noun: string;
  /** The type checker can resolve the segments after a type. */
  readonly allowsAssociated: boolean;
  readonly wrongKindCode: string;
  readonly notFoundCode: string;
  accepts(res: Res): boolean;
}

type Kind = DefKind | Res['kind'];

function oneOf(kinds: readonly Kind[], shape?: ReturnType<typeof shapeOf>): Role['accepts'] {
  const set = new Set(kinds);
  const acceptsDef = (def: Def) => set.has(def.kind) || (def.kind === 'constructor' && shapeOf(def) === shape);
  return (res) => (res.kind === 'def' ? acceptsDef(res.def) : set.has(res.kind));
}

function role(
  namespace: Namespace,
  noun: string,
  codes: string,
  accepts: Role['accepts'],
  allowsAssociated = true,
): Role {
  const [wrongKindCode, notFoundCode] = codes.split(' ');
  return { namespace, noun, allowsAssociated, wrongKindCode, notFoundCode, accepts };
}

const STRUCT_LIKE: readonly Kind[] = [
  'struct',
  'union',
  'type-alias',
  'associated-type',
  'self-parameter',
  'self-alias',
];
const TYPES: readonly Kind[] = [
  ...STRUCT_LIKE,
  'enum',
  'trait',
  'trait-alias',
  'type-parameter',
  'foreign-type',
  'primitive',
];
const CONSTANTS: readonly Kind[] = ['const', 'associated-const', 'self-constructor'];
const VALUES: readonly Kind[] = [
  ...CONSTANTS,
  'constructor',
  'static',
  'function',
  'associated-function',
  'const-parameter',
  'local',
];
const PARAMETERS: readonly Kind[] = ['type-parameter', 'const-parameter', 'self-parameter', 'self-alias'];

// biome-ignore format: a table
export const ROLES = {
  type: role('type', 'type', 'E0573 E0425', oneOf(TYPES)),
  trait: role('type', 'trait', 'E0404 E0405', oneOf(['trait']), false),
  bound: role('type', 'trait', 'E0404 E0405', oneOf(['trait', 'trait-alias']), false),
  struct: role('type', 'struct, variant or union type', 'E0574 E0422', oneOf([...STRUCT_LIKE, 'variant'])),
  value: role('value', 'value', 'E0423 E0425', oneOf(VALUES)),
  'unit-pattern': role('value', 'unit struct, unit variant or constant', 'E0532 E0531', oneOf(CONSTANTS, 'unit')),
  'tuple-pattern': role('value', 'tuple struct or tuple variant', 'E0532 E0531', oneOf(['self-constructor'], 'tuple')),
  'trait-type': role('type', 'associated type', 'E0575 E0576', oneOf(['associated-type']), false),
  'trait-value': role('value', 'method or associated constant', 'E0575 E0576', oneOf(['associated-const', 'associated-function']), false),
  'method-bound': role('value', 'function', 'E0575 E0576', oneOf(['associated-function'])),
  'captured-type': role('type', 'type or const parameter', 'E0799 E0800', oneOf(PARAMETERS), false),
  'captured-const': role('value', 'type or const parameter', 'E0799 E0800', oneOf(PARAMETERS), false),
} as const;

export type RoleName = keyof typeof ROLES;
