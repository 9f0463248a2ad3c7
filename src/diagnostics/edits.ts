import { endOf, type Span, startOf } from '../source/span.js';
import type { Edit } from './diagnostic.js';

export function replace(span: Span, replacement: string): Edit {
  return { span, replacement };
}

export function remove(span: Span): Edit {
  return replace(span, '');
}

export function insertBefore(span: Span, text: string): Edit {
  return replace(startOf(span), text);
}

export function insertAfter(span: Span, text: string): Edit {
  return replace(endOf(span), text);
}

export function surround(span: Span, before: string, after: string): Edit[] {
  return [insertBefore(span, before), insertAfter(span, after)];
}
