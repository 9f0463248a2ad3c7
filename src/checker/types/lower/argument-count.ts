import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { explainArgumentCount, explainLateBoundArguments } from '../errors/argument-count.js';
import type { GenericParam } from '../queries/generics.js';
import type { ArgsRequest } from './generic-args.js';
import { type Lowering, reject } from './lowering.js';
import type { WrittenArgs } from './written-args.js';

/** A segment has too many or too few arguments of one group. */
export interface CountFault {
  readonly def: Def;
  readonly segment: ast.PathSegment | ast.AssocConstraint;
  readonly position: ArgsRequest['position'];
  readonly written: WrittenArgs;
  readonly group: 'lifetime' | 'generic';
  /** The parameters of the group that can be given. */
  readonly params: readonly GenericParam[];
  readonly least: number;
  readonly supplied: number;
}

/** Returns whether the numbers are right. */
export function checkArgumentCount(
  lx: Lowering,
  def: Def,
  segment: CountFault['segment'],
  written: WrittenArgs,
  position: CountFault['position'],
): boolean {
  const { own, lateBound } = lx.cx.genericsOf(def);
  const site = { def, segment, position, written };
  const check = (group: CountFault['group'], params: GenericParam[], least: number, supplied: number): boolean => {
    if (least <= supplied && supplied <= params.length) return true;
    reject(lx, explainArgumentCount(lx, { ...site, group, params, least, supplied }));
    return false;
  };

  const lifetimes = own.filter(({ sort }) => sort === 'region');
  const lifetimeCount = written.lifetimes.length || written.hiddenLifetimes.length;
  const infersLifetimes = position !== 'type' && lifetimeCount === 0;
  const lifetimesFit =
    lateBound.length > 0 && written.lifetimes.length > 0
      ? checkLateBound(lx, site, lifetimes.length, lateBound[0])
      : check('lifetime', lifetimes, infersLifetimes ? 0 : lifetimes.length, lifetimeCount);

  const others = own.filter((param) => param.sort !== 'region' && !param.synthetic && param.def !== def);
  const infersOthers = position !== 'type' && written.others.length === 0;
  const required = infersOthers ? 0 : others.filter(({ hasDefault }) => !hasDefault).length;
  if (isGivenByName(lx, def, segment, written)) return false;
  return check('generic', others, required, written.others.length) && lifetimesFit;
}

/** `impl Trait<T = u8>`, where the error for the constraint says all. */
function isGivenByName(
  { cx, owner }: Lowering,
  def: Def,
  segment: CountFault['segment'],
  { constraints, others }: WrittenArgs,
): boolean {
  if (
    owner.node.kind !== 'ImplItem' ||
    owner.node.trait?.segments.at(-1) !== segment ||
    constraints.length === 0 ||
    others.length > 0
  )
    return false;
  const params = cx.genericsOf(def).own.filter((param) => param.def !== def);
  return params.map(({ name }) => name).join() === constraints.map(({ ident }) => ident.name).join();
}

function checkLateBound(
  lx: Lowering,
  site: Pick<CountFault, 'segment' | 'position' | 'written'>,
  early: number,
  late: Def,
): boolean {
  const { lifetimes } = site.written;
  const isError = site.position === 'value' && lifetimes.length !== early;
  const diagnostic = explainLateBoundArguments(lifetimes[0].span, late, isError);
  if (isError) reject(lx, diagnostic);
  else lx.owner.crate.session.lint('late_bound_lifetime_arguments', lifetimes[0].id, diagnostic);
  return !isError;
}
