import { outermostCallSite, type Span, textOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import {
  type Const,
  type ConstValue,
  isNumeric,
  isUnit,
  limitsOf,
  type Region,
  type Signature,
  type Term,
  type Type,
} from '../core/index.js';
import { hasTargetFeatures } from '../queries/items.js';
import { isOpaqueInTrait } from '../queries/opaques.js';
import { dynText, opaqueText, predicateText } from './bounds.js';
import { pathText } from './paths.js';
import type { Printer } from './printer.js';

export function termText(p: Printer, term: Term): string {
  switch (term.sort) {
    case 'type':
      if (isUnit(term) || p.typesLeft-- >= 0 || isAlwaysShown(term)) return typeText(p, term);
      return '...';
    case 'region':
      return regionName(term) ?? "'_";
    case 'const':
      return constText(p, term);
    case 'signature':
      return signatureText(p, term);
    case 'predicate':
      return p.inBinder(term, (opened) => predicateText(p, opened));
  }
}

function isAlwaysShown(type: Type): boolean {
  return isNumeric(type) || ['bool', 'char', 'str', 'never', 'variable', 'array', 'slice'].includes(type.kind);
}

export function listText(p: Printer, terms: readonly Term[]): string {
  return terms.map((term) => termText(p, term)).join(', ');
}

/** `null` for a region that has no name to show. */
export function regionName(region: Region): string | null {
  if (region.kind === 'static') return "'static";
  return 'name' in region && region.name !== "'_" ? region.name : null;
}

function typeText(p: Printer, type: Type): string {
  switch (type.kind) {
    case 'bool':
    case 'char':
    case 'str':
      return type.kind;
    case 'int':
    case 'float':
    case 'param':
      return type.name;
    case 'never':
      return '!';
    case 'error':
      return '{type error}';
    case 'dynSelf':
      return 'Self';
    case 'variable':
      return p.options.nameVariable?.(type) ?? '_';
    case 'intVariable':
      return '{integer}';
    case 'floatVariable':
      return '{float}';
    case 'ref': {
      const region = regionName(type.region);
      return `&${region ? `${region} ` : ''}${type.mutable ? 'mut ' : ''}${termText(p, type.pointee)}`;
    }
    case 'pointer':
      return `*${type.mutable ? 'mut' : 'const'} ${termText(p, type.pointee)}`;
    case 'array':
      return `[${termText(p, type.element)}; ${termText(p, type.length)}]`;
    case 'slice':
      return `[${termText(p, type.element)}]`;
    case 'tuple':
      return `(${listText(p, type.elements)}${type.elements.length === 1 ? ',' : ''})`;
    case 'adt':
      return pathText(p, type.def, type.args);
    case 'foreign':
      return pathText(p, type.def, []);
    case 'fnDef':
      return `${hasTargetFeatures(type.def) ? '#[target_features] ' : ''}${signatureText(p, p.cx.signatureOf(type.def, type.args))} {${pathText(p, type.def, type.args, true)}}`;
    case 'fnPointer':
      return signatureText(p, type.signature);
    case 'closure':
      return `{${isAsync(type.def) ? 'async ' : ''}closure@${p.typesLeft < 0 ? '...' : placeOf(p, headSpanOf(type.def))}}`;
    case 'coroutine':
      if (type.def.node.kind === 'FnItem') return `{async fn body of ${pathText(p, type.def, type.args)}()}`;
      if (type.def.node.kind === 'ClosureExpr') return `{async closure body@${rangeText(type.def.node.body.span)}}`;
      return `{async block@${placeOf(p, headSpanOf(type.def))}}`;
    case 'dyn':
      return dynText(p, type);
    case 'projection':
      return isOpaqueInTrait(type.def) ? opaqueText(p, type) : pathText(p, type.def, type.args);
    case 'opaque':
      return opaqueText(p, type);
  }
}

function isAsync({ node }: Def): boolean {
  return node.kind === 'ClosureExpr' && node.coroutine !== null;
}

function placeOf({ style }: Printer, span: Span): string {
  if (style !== 'short') return rangeText(span);
  return `${span.file.name.split(/[/\\]/).at(-1)}:${positionText(span, span.start)}`;
}

/** `main.rs:3:9: 3:12` */
export function rangeText(span: Span): string {
  return `${span.file.name}:${positionText(span, span.start)}: ${positionText(span, span.end)}`;
}

function positionText({ file }: Span, index: number): string {
  const line = file.lineAt(index);
  return `${line}:${[...file.text.slice(file.lineStart(line), index)].length + 1}`;
}

function signatureText(p: Printer, signature: Signature): string {
  return p.inBinder(signature, ({ unsafe, abi, inputs, variadic, output }) => {
    const qualifiers = `${unsafe ? 'unsafe ' : ''}${abi === 'Rust' ? '' : `extern "${abi}" `}`;
    const params = [...inputs.map((input) => termText(p, input)), ...(variadic ? ['...'] : [])];
    return `${qualifiers}fn(${params.join(', ')})${returnText(p, output)}`;
  });
}

export function returnText(p: Printer, output: Type): string {
  return isUnit(output) ? '' : ` -> ${termText(p, output)}`;
}

function constText(p: Printer, constant: Const): string {
  switch (constant.kind) {
    case 'constValue':
      return valueText(constant);
    case 'constParam':
      return constant.name;
    case 'constVariable':
      return p.options.nameVariable?.(constant) ?? '_';
    case 'constError':
      return '{const error}';
    case 'unevaluated':
      if (constant.def.kind !== 'anonymous-const') return pathText(p, constant.def, constant.args, true);
      return textOf(constant.def.node.span) || textOf(outermostCallSite(constant.def.node.span));
  }
}

const ESCAPES = new Map(
  Object.entries({ '\0': '\\0', '\t': '\\t', '\n': '\\n', '\r': '\\r', "'": "\\'", '\\': '\\\\' }),
);

function valueText({ type, value }: ConstValue): string {
  if (type.kind === 'bool') return String(value === 1n);
  if (type.kind === 'char') {
    const character = String.fromCodePoint(Number(value));
    return `'${ESCAPES.get(character) ?? (/\p{C}/u.test(character) ? `\\u{${value.toString(16)}}` : character)}'`;
  }
  if (type.kind !== 'int') return String(value);
  const { min, max } = limitsOf(type);
  if (value === max) return `${type.name}::MAX`;
  return type.signed && value === min ? `${type.name}::MIN` : String(value);
}
