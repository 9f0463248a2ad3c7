import type { Failure, Kind, Remark } from '../result.js';
import type { Annotation } from './annotations.js';
import type { Dialect } from './dialect.js';
import { occursIn, type Settings } from './settings.js';

/** A remark as a driver gives it. */
export interface Observed extends Remark {
  readonly code: string | null;
  /** Closing lines, a message's later lines and the like may be annotated, but never need to be. */
  readonly isOptional: boolean;
}

const MOST_SEVERE_FIRST: readonly Kind[] = ['error', 'warning', 'help', 'note'];
const MAX_NEAREST = 3;

export function checkAnnotations(
  written: readonly Annotation[],
  remarks: readonly Observed[],
  settings: Settings,
  dialect: Dialect,
): Failure[] {
  const elsewhere = settings.errorsElsewhere.map(
    (pattern): Annotation => ({ kind: 'error', line: null, pattern, isCode: false, writtenOn: 1 }),
  );
  const annotations = [...written, ...elsewhere];
  const kinds = requiredKinds(annotations, settings, dialect);
  const required = remarks.filter(({ kind, isOptional }) => !isOptional && kinds.includes(kind));
  const pairs = pairUp(annotations, new Set([...required, ...remarks]));
  const paired = new Set(pairs.values());
  const spare = remarks.filter((remark) => !paired.has(remark));
  return [
    ...annotations.filter((annotation) => !pairs.has(annotation)).map((annotation) => missing(annotation, spare)),
    ...required
      .filter((remark) => !paired.has(remark))
      .map((remark): Failure => ({ kind: 'unexpected-diagnostic', actual: plain(remark) })),
  ];
}

function requiredKinds(annotations: readonly Annotation[], settings: Settings, dialect: Dialect): Kind[] {
  const annotated = annotations.map(({ kind }) => kind);
  if (dialect.name !== 'ui_test') {
    return (['error', 'warning', ...annotated] as const).filter((kind) => !settings.optionalKinds.includes(kind));
  }
  const levels = settings.lowestRequiredKind ? [settings.lowestRequiredKind] : annotated;
  const lowest = MOST_SEVERE_FIRST.findLastIndex((kind) => levels.includes(kind));
  return MOST_SEVERE_FIRST.slice(0, Math.max(lowest, 0) + 1);
}

function matchesText({ pattern, isCode }: Annotation, { text, code }: Observed): boolean {
  return isCode ? code === pattern.text || code === `clippy::${pattern.text}` : occursIn(pattern, text);
}

/**
 * A largest one-to-one pairing, so that a loose annotation never takes the only remark that a precise one fits.
 * A remark that is paired stays paired, so those that come first have priority.
 */
function pairUp(annotations: readonly Annotation[], remarks: Iterable<Observed>): Map<Annotation, Observed> {
  const byLine = new Map<number | null, Annotation[]>();
  for (const annotation of annotations)
    byLine.set(annotation.line, [...(byLine.get(annotation.line) ?? []), annotation]);
  const pairs = new Map<Annotation, Observed>();
  const place = (remark: Observed, tried: Set<Annotation>): boolean => {
    const fitting = byLine.get(remark.line)?.filter((it) => it.kind === remark.kind && matchesText(it, remark)) ?? [];
    const taken = fitting.find((it) => !pairs.has(it)) ?? fitting.find((it) => vacate(it, tried));
    if (taken) pairs.set(taken, remark);
    return taken !== undefined;
  };
  const vacate = (annotation: Annotation, tried: Set<Annotation>): boolean => {
    const holder = pairs.get(annotation);
    return holder !== undefined && !tried.has(annotation) && place(holder, tried.add(annotation));
  };
  for (const remark of remarks) place(remark, new Set());
  return pairs;
}

/** Names what the author may have meant: the same text on another line, or other text on that line. */
function missing(annotation: Annotation, spare: readonly Observed[]): Failure {
  const { kind, line, pattern, writtenOn } = annotation;
  const distance = (remark: Remark): number => Math.abs((remark.line ?? 0) - (line ?? 0));
  const sameText = spare.filter((remark) => pattern.text !== '' && matchesText(annotation, remark));
  const sameLine = spare.filter((remark) => remark.line === line && (line !== null || !remark.isOptional));
  const nearest = new Set([
    ...sameText.sort((a, b) => distance(a) - distance(b)).slice(0, MAX_NEAREST),
    ...sameLine.sort((a, b) => Number(b.kind === kind) - Number(a.kind === kind)).slice(0, MAX_NEAREST),
  ]);
  const expected = { kind, line, text: pattern.text };
  return { kind: 'missing-diagnostic', expected, line: writtenOn, nearest: Array.from(nearest, plain) };
}

function plain({ kind, line, text }: Remark): Remark {
  return { kind, line, text };
}
