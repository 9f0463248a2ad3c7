// Lifetimes that are left out where they should be written.

import { type DiagnosticBuilder, error, warning } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, startOf } from '../../../../source/span.js';
import { explainGate } from '../../../session/features.js';
import { plural } from '../../../session/wording.js';
import type { Def } from '../../def.js';
import type { PathUse } from '../../late/paths.js';
import type { ElidedLifetime, Walker } from '../../late/walker.js';
import { missingInAssociatedType } from './associated.js';
import { sitesFor } from './introduce.js';

/** The edit that writes a lifetime where one is left out. */
export function naming({ form, span, count }: ElidedLifetime, name: string): Edit {
  if (form === 'underscore') return { span, replacement: name };
  const list = new Array<string>(count).fill(name).join(', ');
  return {
    span: endOf(span),
    replacement: form === 'ampersand' ? `${name} ` : form === 'path' ? `<${list}>` : `${list}, `,
  };
}

function indicateAnonymous(report: DiagnosticBuilder, { span }: PathUse, elided: ElidedLifetime): DiagnosticBuilder {
  const s = plural(elided.count);
  return report
    .label(span, `expected lifetime parameter${s}`)
    .suggestEdits([naming(elided, "'_")], `indicate the anonymous lifetime${s}`, {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
}

export function hiddenInPath(use: PathUse, elided: ElidedLifetime): DiagnosticBuilder {
  return indicateAnonymous(
    warning('hidden lifetime parameters in types are deprecated').primary(elided.span),
    use,
    elided,
  );
}

export function implicitInPath(use: PathUse, elided: ElidedLifetime): DiagnosticBuilder {
  return indicateAnonymous(error('implicit elided lifetime not allowed here', 'E0726').primary(use.span), use, elided);
}

export function forbiddenElision(w: Walker, elided: ElidedLifetime): DiagnosticBuilder {
  const { form, span } = elided;
  if (form === 'underscore')
    return error("`'_` cannot be used here", 'E0637').primary(span, "`'_` is a reserved lifetime name");
  const impl = w.owner.kind === 'associated-type' ? w.owner.parent?.node : null;
  if (impl?.kind === 'ImplItem' && impl.trait) return missingInAssociatedType(w, impl, elided);
  const report = error('`&` without an explicit lifetime name cannot be used here', 'E0637').primary(
    span,
    'explicit lifetime name needed here',
  );
  const site = w.frame
    .withinItem()
    .find(({ kind, node }) => kind === 'binder' && (node.kind === 'TraitBound' || node.kind === 'BoundPredicate'));
  if (site)
    report.suggestEdits(
      [{ span: startOf(site.node.span), replacement: "for<'a> " }, naming(elided, "'a")],
      'consider introducing a higher-ranked lifetime here',
      {
        style: 'verbose',
      },
    );
  return report;
}

export function elidedInAssociatedConst(elided: ElidedLifetime, others: readonly Def[]): DiagnosticBuilder {
  const what = elided.form === 'underscore' ? "`'_`" : '`&` without an explicit lifetime name';
  return warning(`${what} cannot be used here`)
    .primary(elided.span)
    .child({
      level: 'note',
      message: "cannot automatically infer `'static` because of other lifetimes in scope",
      primarySpans: others.map(({ nameSpan }) => nameSpan),
      labels: [],
    })
    .suggestEdits([naming(elided, "'static")], "use the `'static` lifetime", {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
}

export function anonymousInImplTrait(w: Walker, elided: ElidedLifetime): DiagnosticBuilder {
  const span = elided.form === 'ampersand' ? endOf(elided.span) : elided.span;
  const report = explainGate(
    w.cx.session,
    'anonymous_lifetime_in_impl_trait',
    span,
    'anonymous lifetimes in `impl Trait` are unstable',
  );
  const site = sitesFor(w, "'a").find(({ binds }) => !binds);
  if (site)
    report.suggestEdits([site.edit, naming(elided, "'a")], 'consider introducing a named lifetime parameter', {
      style: 'verbose',
    });
  return report.label(span, 'expected named lifetime parameter');
}
