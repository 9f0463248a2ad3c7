// The wording that a trait gives its own errors, in `#[diagnostic::on_unimplemented]` or the attribute that std uses.

import { type Meta, metaOf, stringOf } from '../../expand/index.js';
import type { Def } from '../../resolve/index.js';
import { eraseBoundRegions, printTraitPath, type TraitRef } from '../../types/index.js';
import type { Cause } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import { type Circumstances, circumstancesOf } from './circumstances.js';

export interface CustomWording {
  message: string | null;
  label: string | null;
  /** For the function or closure around the error. */
  parentLabel: string | null;
  readonly notes: string[];
}

const ATTRIBUTES = new Set(['rustc_on_unimplemented', 'diagnostic::on_unimplemented']);
const PLACEHOLDER = /\{\{|\}\}|\{([^{}:]*)(?::[^{}]*)?\}/g;

export function customWordingOf(inference: Inference, unresolved: TraitRef, cause: Cause): CustomWording {
  const wording: CustomWording = { message: null, label: null, parentLabel: null, notes: [] };
  const bound = inference.resolve(unresolved);
  const options = optionsOf(bound.def);
  if (options.length === 0) return wording;
  const facts = circumstancesOf(inference, bound, cause);
  const cases = options.flatMap((option) =>
    option.form === 'list' && option.name === 'on' && holds(option.items[0], facts) ? [option.items.slice(1)] : [],
  );
  // The first case that applies has the say, and the options outside any case come last.
  for (const group of [...cases, options]) {
    const texts = (name: string) => textsOf(group, name).map((text) => fillIn(inference, text, bound, facts));
    wording.message ??= texts('message').at(0) ?? null;
    wording.label ??= texts('label').at(0) ?? null;
    if (bound.def.attribute('rustc_on_unimplemented')) wording.parentLabel ??= texts('parent_label').at(0) ?? null;
    wording.notes.unshift(...texts('note'));
  }
  return wording;
}

function optionsOf(trait: Def): readonly Meta[] {
  return trait.attributes.flatMap((attribute) => {
    const meta = ATTRIBUTES.has(attribute.name) ? metaOf(attribute) : null;
    if (meta?.form === 'value' && attribute.name === 'rustc_on_unimplemented') return [{ ...meta, name: 'label' }];
    if (meta?.form !== 'list') return [];
    return meta.items.filter((item) => item.form !== 'list' || attribute.name === 'rustc_on_unimplemented');
  });
}

function textsOf(options: readonly Meta[], name: string): string[] {
  return options.flatMap((option) => (option.form === 'value' && option.name === name ? (stringOf(option) ?? []) : []));
}

function holds(condition: Meta | undefined, facts: Circumstances): boolean {
  switch (condition?.form) {
    case 'word':
      return facts.has(condition.name);
    case 'value': {
      const wanted = stringOf(condition)?.replace(
        /\{([A-Z]\w*)\}/g,
        (whole, name: string) => facts.get(name)?.[0] ?? whole,
      );
      return wanted !== undefined && (facts.get(condition.name)?.includes(wanted) ?? false);
    }
    case 'list': {
      const test = (item: Meta) => holds(item, facts);
      return condition.name === 'any'
        ? condition.items.some(test)
        : condition.items.every(test) !== (condition.name === 'not');
    }
    default:
      return false;
  }
}

function fillIn({ cx }: Inference, template: string, bound: TraitRef, facts: Circumstances): string {
  const params = cx.genericsOf(bound.def).all;
  const isInternal = bound.def.attribute('rustc_on_unimplemented') !== null;
  if (/[{}]/.test(template.replace(PLACEHOLDER, ''))) return template;
  return template.replace(PLACEHOLDER, (whole, name: string | undefined) => {
    if (name === undefined) return whole[0];
    const param = params.find((each) => each.name === name);
    if (param) return cx.print(bound.args[param.index]);
    if (isInternal && name === 'This') return cx.printPath(bound.def);
    if (isInternal && name === 'Trait') return printTraitPath(cx, eraseBoundRegions(cx, bound));
    return (isInternal && name === 'ItemContext' && facts.get(name)?.[0]) || `{${name}}`;
  });
}
