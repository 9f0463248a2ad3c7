// The values that a future holds while it waits, and which so decide its auto traits. A value is listed only where
// the syntax makes it certain, so a future may be taken for `Send` that is not, but never the reverse.

import { contains, type Span } from '../../../../source/span.js';
import type { Def, Local } from '../../../resolve/index.js';
import { type AwaitExpr, type Expr, forEachChild, type Node, walk, withoutParens } from '../../../syntax/ast/index.js';
import { type BodyFacts, definitionOfType, isLangItem, type Type } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';

export interface HeldValue {
  /** In terms of the generics of the body. */
  readonly type: Type;
  readonly span: Span;
  readonly wait: AwaitExpr;
  /** It is the future that is being waited for. */
  readonly isAwaited: boolean;
}

/** Bounds the search for a destructor in a type that contains itself. */
const MOST_NESTED_FIELDS = 4;

interface Scan {
  readonly inference: Inference;
  readonly body: BodyFacts;
  /** Each use of a variable, with the node around it. */
  readonly uses: { readonly local: Local; readonly expr: Expr; readonly parent: Node; readonly isMoved: boolean }[];
  /** Each `.await`, with the nodes around it, outermost first. */
  readonly waits: { readonly wait: AwaitExpr; readonly path: readonly Node[] }[];
}

export function factsAbout({ cx, body }: Inference, coroutine: Def): BodyFacts | null {
  return body && coroutine.isWithin(body.owner) ? body : cx.bodies.finishedBody(coroutine);
}

export function heldAcrossAwaits(inference: Inference, coroutine: Def): HeldValue[] {
  const body = factsAbout(inference, coroutine);
  if (!body) return [];
  const scan: Scan = { inference, body, uses: [], waits: [] };
  collect(scan, [coroutine.node], false);
  return scan.waits.flatMap(({ wait, path }) => {
    const places = [
      ...variablesAt(scan, wait, path),
      ...temporariesAt(scan, wait, path),
      ...(isOwnFuture(scan, wait) ? [wait.operand] : []),
    ];
    return places.flatMap((node) => {
      const type = typeOf(scan, node);
      return type ? [{ type, span: node.span, wait, isAwaited: node === wait.operand }] : [];
    });
  });
}

function collect(scan: Scan, path: readonly Node[], isNested: boolean): void {
  const parent = path[path.length - 1];
  forEachChild(parent, (node) => {
    const res = node.kind === 'PathExpr' ? scan.body.owner.resolutions.ofPath(node.path).base : null;
    if (node.kind === 'PathExpr' && res?.kind === 'local')
      scan.uses.push({ local: res.local, expr: node, parent, isMoved: path.slice(1).some(capturesByMove) });
    if (node.kind !== 'ItemStatement') collect(scan, [...path, node], isNested || isOwnBody(node));
    if (node.kind === 'AwaitExpr' && !isNested) scan.waits.push({ wait: node, path });
  });
}

function isOwnBody({ kind }: Node): boolean {
  return kind === 'ClosureExpr' || kind === 'AsyncBlockExpr';
}

function capturesByMove(node: Node): boolean {
  return (node.kind === 'ClosureExpr' || node.kind === 'AsyncBlockExpr') && node.move !== null;
}

function typeOf({ inference, body }: Scan, node: Node): Type | null {
  const res = node.kind === 'IdentPattern' ? body.owner.resolutions.ofPattern(node) : null;
  const type = res?.kind === 'local' ? body.localTypes.get(res.local) : body.typeOf(node);
  return type ? inference.resolve(type) : null;
}

/** Anything else is given up for the future that `IntoFuture` makes of it. */
function isOwnFuture(scan: Scan, wait: AwaitExpr): boolean {
  const future = scan.body.impliedTypes.get(wait.id);
  return future !== undefined && scan.inference.resolve(future) === typeOf(scan, wait.operand);
}

/** The variables of the enclosing blocks that are still needed, and the temporaries that they borrow. */
function variablesAt(scan: Scan, wait: AwaitExpr, path: readonly Node[]): Node[] {
  const statements = path.flatMap((node, index) =>
    node.kind === 'Block'
      ? node.statements.slice(
          0,
          node.statements.findIndex((each) => each === path[index + 1]),
        )
      : [],
  );
  const held: Node[] = [];
  for (const statement of statements) {
    if (statement.kind !== 'LetStatement' || !statement.init) continue;
    if (statement.init.kind === 'BorrowExpr' && isCall(statement.init.operand)) held.push(statement.init.operand);
    walk(statement.pattern, (pattern) => {
      const res = pattern.kind === 'IdentPattern' ? scan.body.owner.resolutions.ofPattern(pattern) : null;
      if (res?.kind === 'local' && isNeededAfter(scan, res.local, wait, path)) held.push(pattern);
    });
  }
  return held;
}

function isNeededAfter(scan: Scan, local: Local, wait: AwaitExpr, path: readonly Node[]): boolean {
  const uses = scan.uses.filter((use) => use.local === local);
  const isReassigned = uses.some(({ expr, parent }) => parent.kind === 'AssignExpr' && parent.left === expr);
  if (isReassigned || [wait, ...uses.map(({ expr }) => expr)].some(({ span }) => span.file !== wait.span.file))
    return false;
  const isLater = ({ span }: Expr) => !span.expansion && span.start >= wait.span.end;
  // A use in another branch than that of the `.await` may never follow it.
  const branches = path.filter(({ kind }) => kind === 'IfExpr' || kind === 'MatchExpr');
  const mayLeave = path.some(
    (node) => node.kind === 'Block' && node.span.start > local.pattern.span.start && diverges(scan, node),
  );
  if (!mayLeave && uses.some(({ expr }) => isLater(expr) && !branches.some(({ span }) => contains(span, expr.span))))
    return true;
  const type = typeOf(scan, local.pattern);
  return (
    type !== null &&
    hasDestructor(scan, type, []) &&
    uses.every(({ expr, parent, isMoved }) => isLater(expr) || (!isMoved && isBorrowed(scan, expr, parent)))
  );
}

function diverges(scan: Scan, block: Node): boolean {
  let found = false;
  walk(block, (node) => {
    found ||= scan.body.typeOf(node)?.kind === 'never';
  });
  return found;
}

function isBorrowed(scan: Scan, expr: Expr, parent: Node | null): boolean {
  const { body } = scan;
  const first = body.adjustmentsOf(expr).at(0)?.kind;
  if (first?.endsWith('borrow') || first?.startsWith('overloaded-deref')) return true;
  if (parent?.kind === 'FieldExpr' && !first) return isBorrowed(scan, parent, null);
  if (parent?.kind === 'UnaryExpr') return parent.operator === '*' && body.calleeOf(parent) !== null;
  return parent?.kind === 'BorrowExpr' || parent?.kind === 'FormatArgument';
}

function isCall(expr: Node): expr is Expr {
  return expr.kind === 'CallExpr' || expr.kind === 'MethodCallExpr';
}

const ENDS_TEMPORARIES: ReadonlySet<Node['kind']> = new Set([
  'Block',
  'IfExpr',
  'WhileExpr',
  'Arm',
  'BinaryExpr',
  'ClosureExpr',
  'AsyncBlockExpr',
]);

/** The results of calls that are borrowed or matched on in a statement that the `.await` is in the middle of. */
function temporariesAt(scan: Scan, wait: AwaitExpr, path: readonly Node[]): Node[] {
  const held: Node[] = [];
  const search = (node: Node, parent: Node | null): void => {
    if (ENDS_TEMPORARIES.has(node.kind)) return;
    const type = isCall(node) && isBorrowed(scan, node, parent) && typeOf(scan, node);
    if (type && hasDestructor(scan, type, [])) held.push(node);
    forEachChild(node, (child) => search(child, node));
  };
  search(wait.operand, wait);
  for (const [index, node] of path.entries()) {
    if (node.kind !== 'MatchExpr' || path[index + 1]?.kind !== 'Arm') continue;
    search(node.scrutinee, node);
    const scrutinee = withoutParens(node.scrutinee);
    const type =
      isCall(scrutinee) && !node.arms.some(({ pattern }) => bindsAnything(scan, pattern)) && typeOf(scan, scrutinee);
    if (type && hasDestructor(scan, type, [])) held.push(scrutinee);
  }
  return held;
}

function bindsAnything({ body }: Scan, pattern: Node): boolean {
  let binds = false;
  walk(pattern, (node) => {
    binds ||= node.kind === 'IdentPattern' && body.owner.resolutions.ofPattern(node).kind === 'local';
  });
  return binds;
}

function hasDestructor(scan: Scan, type: Type, enclosing: readonly Type[]): boolean {
  const { cx } = scan.inference;
  const anyOf = (types: readonly Type[]) => types.some((each) => hasDestructor(scan, each, [...enclosing, type]));
  if (type.kind === 'tuple') return anyOf(type.elements);
  if (type.kind === 'opaque')
    return !cx
      .itemBounds(type.def)
      .some(({ predicate }) => predicate.kind === 'trait' && isLangItem(predicate.def, 'copy'));
  if (
    type.kind !== 'adt' ||
    type.def.kind === 'union' ||
    isLangItem(type.def, 'manually_drop') ||
    enclosing.length > MOST_NESTED_FIELDS
  )
    return false;
  if (cx.implsOfTrait(cx.langItem('drop'), type).some((impl) => definitionOfType(cx.typeOf(impl)) === type.def))
    return true;
  return anyOf(cx.variantsOf(type.def).flatMap(({ fields }) => fields.map((field) => cx.typeOf(field, type.args))));
}
