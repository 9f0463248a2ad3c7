// Turns each of the model's declarations into a line of Rust that compiles only if the real library agrees with it.
import { declaredName } from '../../scripts/std/headers.js';
import { findAttribute, print, readTrees, splitAt, splitItems, takeGenerics } from '../../scripts/std/trees.js';
import { realPathOf } from './mirror.js';

/** No generic code may call these. */
const UNCALLABLE = /(Drop<>>::r#drop|r#transmute|r#forget_unsized)$/;

const has = (trees, word) => trees.some(({ text }) => text === word);
/** Helpers of the bodies are private, or `pub(crate)`. */
const isPublic = ({ trees }) => trees.some(({ text }, at) => text === 'pub' && trees[at + 1].text !== '(');
const listed = (trees) => splitAt(trees, ',').map(print);
const paramName = (param) => /^(?:const )?('?\w+)/.exec(param)[1];
const isLifetime = (param) => param.startsWith("'");
const nameElided = (type, name) => type.replace(/&(?!')/g, `&${name} `).replaceAll("'_", name);

function isDeprecated(item) {
  const [, minor] = /since = "1\.(\d+)/.exec(print(findAttribute(item, 'deprecated') ?? [])) ?? [];
  return Number(minor) <= 95;
}

/** Splits `<params> head where predicates`. */
function readHeader(trees) {
  const [generics, rest] = takeGenerics(trees);
  const at = rest.findIndex(({ text }) => text === 'where');
  return {
    params: splitAt(generics, ',').map((param) => print(splitAt(param, '=')[0])),
    head: at < 0 ? rest : rest.slice(0, at),
    predicates: at < 0 ? [] : listed(rest.slice(at + 1)),
  };
}

function declare(name, { params, predicates }, inputs, output = '()') {
  const ordered = params.toSorted((a, b) => isLifetime(b) - isLifetime(a));
  return `fn ${name}<${ordered.join(', ')}>(${inputs.join(', ')}) -> ${output} where ${predicates.join(', ')}`;
}

function turbofish(params) {
  return `::<${params.filter((param) => !isLifetime(param)).map(paramName)}>`;
}

/** Calls the real function with the model's parameters, for its result and then for nothing. */
function functionClaim(item, path, outer) {
  const own = readHeader(item.rest.slice(1, -1));
  const [{ trees: params }, , ...returned] = own.head;
  const types = listed(params).map((param) =>
    param.replace(/^(mut )?\w+: |^mut (?=self$)/, '').replace(/^(&('\w+ )?(mut )?)?self$/, '$1Self'),
  );
  let output = print(returned) || '()';
  if (/^(self: (Pin<)?&|&(mut )?self)/.test(print(params))) {
    [types[0], output] = [types[0].replace(/&(?!')/, "&'this "), nameElided(output, "'this")];
    own.params.push("'this");
  }
  const call = `${path}${turbofish(own.params)}(${types.map((_, at) => `a${at}`)})`;
  const guarded = has(item.trees, 'unsafe') ? `unsafe { ${call} }` : call;
  const scope = { params: [...outer.params, ...own.params], predicates: [...outer.predicates, ...own.predicates] };
  const inputs = [...types.map((type, at) => `a${at}: ${type}`), ...outer.witness];
  return {
    code: `${declare('claim', scope, inputs, output)} { if true { return ${guarded}; } ${guarded}; loop {} }`,
    item,
    lints: {
      unused_must_use: !!findAttribute(item, 'must_use'),
      deprecated: isDeprecated(item) || outer.isDeprecated === true,
    },
  };
}

function memberClaim(item, path, outer) {
  if (UNCALLABLE.test(path) || findAttribute(item, 'doc')?.[1].trees[0].text === 'hidden') return [];
  if (item.keyword === 'fn') return [functionClaim(item, path, outer)];
  if (item.keyword !== 'const') return [];
  const type = nameElided(print(splitAt(item.rest.slice(2, -1), '=')[0]), "'static");
  return [{ code: `${declare('claim', outer, outer.witness, type)} { ${path} }` }];
}

function membersClaims(members, owner, selfType, outer) {
  return members
    .flatMap((member) => memberClaim(member, `${owner}::r#${declaredName(member)}`, outer))
    .map((claim) => ({ ...claim, code: claim.code.replace(/\bSelf\b/g, selfType) }));
}

function implClaims(item) {
  const header = readHeader(item.rest.slice(0, -1));
  const members = splitItems(item.rest.at(-1).trees);
  const [first, second] = splitAt(header.head, 'for');
  const selfType = nameElided(print(second ?? first), "'a0")
    .replace(/^dyn [^']*$/, "$& + 'static")
    .replace(/^dyn .*/, '($&)');
  // An argument of these types lets a function assume that they are well formed, as an impl does.
  const [, traitArgs] = second ? (/<(.*)>/s.exec(nameElided(print(first), "'a0")) ?? []) : [];
  const witnessed = [selfType, ...(traitArgs ? listed(readTrees({ text: traitArgs })) : [])];
  const witness = witnessed.filter((type) => !isLifetime(type)).map((type, at) => `w${at}: *const ${type}`);
  const outer = { ...header, isDeprecated: isDeprecated(item), params: ["'a0", ...header.params], witness };
  if (!second) return membersClaims(members.filter(isPublic), `<${selfType}>`, selfType, outer);
  if (first[0].text === '!' || findAttribute(item, 'rustc_reservation_impl')) return [];
  const code = traitImplClaim(nameElided(print(first), "'a0"), members, outer);
  return [{ code: code.replace(/\bSelf\b/g, selfType) }];
}

function traitImplClaim(bound, members, outer) {
  const needs = declare('needs', { ...outer, predicates: [...outer.predicates, `Self: ${bound}`] }, outer.witness);
  const sameTypes = members
    .filter(({ keyword, rest }) => keyword === 'type' && rest[1].text === '=')
    .map(({ rest }) => `let _: fn(*const Self::${rest[0].text}) = |_: *const ${print(rest.slice(2, -1))}| ();`);
  const call = `needs${turbofish(outer.params)}(${outer.witness.map(paramName)});`;
  const code = `${needs} {} ${declare('claim', outer, outer.witness)} { ${call} ${sameTypes.join(' ')} }`;
  return code.replace(/\bSelf::(?=[A-Z])/g, `<Self as ${bound}>::`);
}

function traitClaims(item, path) {
  const { params, predicates } = readHeader(item.rest.slice(1, -1));
  const bound = `${path}<${params.map(paramName)}>`;
  const outer = {
    params: [...params, `This: ?Sized + ${bound}`],
    predicates,
    witness: [],
    isDeprecated: isDeprecated(item),
  };
  return splitItems(item.rest.at(-1).trees).flatMap((member) => {
    // A trait may pass a value whose size it does not know, but a caller may not.
    const byValue =
      print(member.rest).match(/(?<=\((mut )?)self(?=[,)])|(?<=[:>] (Option<|Result<)?)(Self|Idx)\b(?!::)/g) ?? [];
    const sized = byValue.map((name) => `${name.replace('self', 'Self')}: Sized`);
    return membersClaims([member], `<This as ${bound}>`, 'This', { ...outer, predicates: [...predicates, ...sized] });
  });
}

/** Each claim has its `code`, and says of some `lints` whether rustc must raise them on it. */
export function claimsOf(item) {
  if (item.keyword === 'impl') return implClaims(item);
  const path = ['fn', 'const', 'trait'].includes(item.keyword) ? realPathOf(item) : null;
  if (path === null) return [];
  if (item.keyword === 'trait') return traitClaims(item, path);
  return memberClaim(item, path, { params: [], predicates: [], witness: [] });
}
