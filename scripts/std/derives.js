import { DERIVED_METHODS, variantsOf } from './derived-methods.js';
import { print, splitAt, takeGenerics } from './trees.js';

const TRAITS = {
  Clone: 'clone::Clone',
  Copy: 'marker::Copy',
  Debug: 'fmt::Debug',
  Default: 'default::Default',
  Eq: 'cmp::Eq',
  Hash: 'hash::Hash',
  Ord: 'cmp::Ord',
  PartialEq: 'cmp::PartialEq',
  PartialOrd: 'cmp::PartialOrd',
};

/** The impls that a type's `#[derive]` stands for: the `text` of each, and the token that asked for it. */
export function derivedImpls(item) {
  const requests = item.attributes.filter(([name]) => name.text === 'derive').flatMap(([, list]) => list.trees);
  return requests
    .filter(({ text }) => text !== ',')
    .flatMap((request) => {
      const path = `core::${TRAITS[request.text]}`;
      // A derived `Default` for an enum picks a unit variant, which needs nothing of the parameters.
      const bound = request.text === 'Default' && item.keyword === 'enum' ? null : path;
      const texts = [writeImpl(item, path, bound, DERIVED_METHODS[request.text]?.(variantsOf(item)))];
      if (request.text === 'PartialEq') texts.unshift(writeImpl(item, 'core::marker::StructuralPartialEq', null));
      return texts.map((text) => ({ request, text }));
    });
}

function writeImpl({ rest: [name, ...afterName] }, trait, bound, method = '') {
  const [generics, body] = takeGenerics(afterName);
  const params = splitAt(generics, ',').map((param) => splitAt(param, '=')[0]);
  const declared = params.map((param) => {
    const isType = param[0].text !== 'const' && !param[0].text.startsWith("'");
    return print(param) + (isType && bound ? `${param.length > 1 ? ' +' : ':'} ${bound}` : '');
  });
  const names = params.map((param) => param[param[0].text === 'const' ? 1 : 0].text);
  const angled = (list) => (list.length > 0 ? `<${list.join(', ')}>` : '');
  const whereAt = body.findIndex(({ text }) => text === 'where');
  const where = whereAt < 0 ? '' : ` ${print(body.slice(whereAt, -1))}`;
  return `#[automatically_derived] impl${angled(declared)} ${trait} for ${name.text}${angled(names)}${where} {${method}}`;
}
