import { checkMatch, type MatchReport, MatchTooComplex } from '../../patterns/index.js';
import type { Span } from '../../source/span.js';
import { bodyResultsOf, rootOwnerOf } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import { MATCH_STEP_LIMIT } from '../session/limits.js';
import type { Expr, Node, Pattern } from '../syntax/ast/index.js';
import { Has, has, type Query, type Type, type TypeContext } from '../types/index.js';
import { MatchContext } from './context.js';
import { explainNonExhaustive } from './errors/non-exhaustive.js';
import { explainRefutable } from './errors/refutable.js';
import { explainInhabitedNever, explainTooComplex } from './errors/uncheckable.js';
import { withUnionsApart } from './errors/witness-text.js';
import { checkImplicitBorrows } from './implicit-borrows.js';
import { lintVariantNames } from './lints/bindings-with-variant-name.js';
import { lintIrrefutableTest } from './lints/irrefutable-let-patterns.js';
import { lintGap } from './lints/non-contiguous-range-endpoints.js';
import { lintOmittedVariants } from './lints/non-exhaustive-omitted-patterns.js';
import { lintOverlap } from './lints/overlapping-range-endpoints.js';
import { lintUnreachable } from './lints/unreachable-patterns.js';
import { lowerPattern } from './lower/patterns.js';
import { type Site, sitesIn } from './sites.js';
import { type Origin, partsOf, type TypedArm } from './typed-pattern.js';
import { mayBeInvalid } from './validity.js';

const soundnessQuery: Query<boolean> = {
  compute(cx, def) {
    const mx = new MatchContext(cx, bodyResultsOf(cx, def));
    if (!mx.results.hasErrors && def.crate.isLocal) checkPatterns(mx);
    return !mx.results.hasErrors && !mx.hasErrors;
  },
};

/** Checks, once, that each match of a body covers every value, and that each of its patterns can be reached. */
export function hasSoundPatterns(cx: TypeContext, def: Def): boolean {
  return cx.ask(soundnessQuery, rootOwnerOf(def));
}

function checkPatterns(mx: MatchContext): void {
  for (const sites of sitesIn(mx.results.owner.node, mx.results)) {
    // Parameters are lowered first, and checked last.
    const parameters = sites.filter(({ node }) => node.kind === 'Param');
    const rest = sites.slice(0, sites.length - parameters.length);
    const lowered = new Map([...parameters, ...rest].map((site) => [site, lowerSite(mx, site)]));
    for (const site of sites) {
      const arms = lowered.get(site);
      if (arms) checkSite(mx, site, arms);
    }
  }
}

/** The type that a whole pattern is matched against. */
export function matchedTypeOf({ cx, results }: MatchContext, pattern: Pattern): Type {
  return results.peeledReferencesOf(pattern)[0] ?? results.typeOf(pattern) ?? cx.error;
}

function typeOfSite(mx: MatchContext, site: Site): Type {
  const type = site.kind === 'match' ? mx.results.adjustedTypeOf(site.node.scrutinee) : matchedTypeOf(mx, site.pattern);
  return mx.host.normalize(type ?? mx.cx.error);
}

function lowerSite(mx: MatchContext, site: Site): TypedArm[] | null {
  if (site.kind === 'binding' && isPlainVariable(mx, site.pattern)) return null;
  const type = typeOfSite(mx, site);
  if (has(type, Has.Error)) return null;
  const lower = (node: Node, written: Pattern, hasGuard: boolean): TypedArm | null => {
    checkImplicitBorrows(mx, node, written);
    const pattern = lowerPattern(mx, written, type);
    return pattern && { node, pattern, hasGuard };
  };
  const arms =
    site.kind === 'match'
      ? site.node.arms.map((arm) => lower(arm, arm.pattern, arm.guard !== null))
      : [lower(site.node, site.pattern, false)];
  return arms.every((arm) => arm !== null) ? arms : null;
}

/** Most patterns are, and have nothing to check. A capital may be a variant's name. */
function isPlainVariable({ results }: MatchContext, pattern: Pattern): boolean {
  if (pattern.kind !== 'IdentPattern') return pattern.kind === 'WildcardPattern';
  return !pattern.subpattern && results.bindingModeOf(pattern) !== null && !/^\p{Lu}/u.test(pattern.ident.name);
}

function checkSite(mx: MatchContext, site: Site, arms: readonly TypedArm[]): void {
  if (!arms.map((arm) => checkParts(mx, site, arm)).every(Boolean)) return;
  const type = typeOfSite(mx, site);
  const scrutinee = site.kind === 'match' ? site.node.scrutinee : site.scrutinee;
  const report = analyze(mx, type, arms, scrutinee, site.node.span);
  if (!report) return;
  for (const slip of report.rangeSlips) (slip.kind === 'gap' ? lintGap : lintOverlap)(mx, site.node, slip);
  if (site.kind === 'match' && report.missing.length === 0) lintOmittedVariants(mx, site.node, type, arms);
  lintUnreachable(mx, site, arms, report);
  if (site.kind === 'test' && report.missing.length === 0) lintIrrefutableTest(mx, site);
  if (report.missing.length === 0) return;
  const missing = report.missing.flatMap(withUnionsApart);
  if (site.kind === 'binding') mx.report(explainRefutable(mx, site, arms[0].pattern, missing));
  if (site.kind === 'match') mx.report(explainNonExhaustive(mx, site.node, type, arms, missing));
}

/** Returns whether the pattern is sound. */
function checkParts(mx: MatchContext, site: Site, { node, pattern }: TypedArm): boolean {
  const parts = partsOf(pattern);
  for (const part of parts) lintVariantNames(mx, node, part, site.kind === 'binding');
  const misplaced = parts.find(({ kind, type }) => kind === 'never' && !mx.host.isEmpty(type));
  if (misplaced) mx.report(explainInhabitedNever(mx.cx, misplaced.type, misplaced.span));
  return !misplaced;
}

function analyze(
  mx: MatchContext,
  type: Type,
  arms: readonly TypedArm[],
  scrutinee: Expr | null,
  span: Span,
): MatchReport<Type, Origin> | null {
  try {
    return checkMatch<Type, Origin>(mx.host, type, arms, {
      mayBeInvalid: scrutinee !== null && mayBeInvalid(mx.results, scrutinee),
      trustEmptyTypes: mx.hasFeature('exhaustive_patterns'),
      stepLimit: MATCH_STEP_LIMIT,
    });
  } catch (stop) {
    if (!(stop instanceof MatchTooComplex)) throw stop;
    return mx.report(explainTooComplex(span));
  }
}
