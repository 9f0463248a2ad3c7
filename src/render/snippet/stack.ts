// Stacks the labels of one line so that none is written over another.
import { displayWidth } from '../display.js';
import type { Annotation } from './annotate.js';

export interface Placement {
  readonly annotation: Annotation;
  /** 0 is level with the underlines. */
  readonly tier: number;
}

export interface Stack {
  /** From right to left. */
  readonly placements: readonly Placement[];
  /** The rows needed under the source line. */
  readonly height: number;
}

export function stackLabels(annotations: readonly Annotation[]): Stack {
  const ordered = annotations.toSorted((a, b) => b.start - a.start);
  const placements: Placement[] = [];
  let tier = 0;
  ordered.forEach((annotation, index) => {
    const toTheLeft = ordered.slice(index + 1);
    if (tier === 0 && annotation.label && toTheLeft.some((other) => crowds(other, annotation))) tier++;
    placements.push({ annotation, tier });
    if (toTheLeft.some((other) => mustGoBelow(other, annotation, tier))) tier++;
  });
  if (ordered.every(({ kind }) => kind === 'start')) {
    // Spans that only open here go the other way up, so that their lines do not cross.
    const flipped = placements.map((placement) => ({ ...placement, tier: tier - placement.tier }));
    return { placements: flipped, height: tier + 1 };
  }
  return { placements, height: tier === 0 ? 1 : tier + 2 };
}

export function touches(a: Annotation, b: Annotation, reach = 0): boolean {
  return (b.start <= a.start && a.start < b.end) || (a.start <= b.start && b.start < a.end + reach);
}

export function hasRailLine({ kind }: Annotation): boolean {
  return kind === 'start' || kind === 'end';
}

/** Whether `other`'s underline leaves no clear place for a label right after `annotation`'s. */
function crowds(other: Annotation, annotation: Annotation): boolean {
  const isBareTwin = other.start === annotation.start && other.end === annotation.end && !other.label;
  return touches(other, annotation) && !isBareTwin;
}

function mustGoBelow(other: Annotation, annotation: Annotation, tier: number): boolean {
  const needsRow = (one: Annotation): boolean => hasRailLine(one) || one.label !== '';
  if (hasRailLine(annotation) || hasRailLine(other)) {
    if (needsRow(annotation) && needsRow(other)) return true;
  }
  if (!other.label || !touches(other, annotation, displayWidth(other.label) + 2)) return false;
  return annotation.label !== '' || (tier === 0 && other.end <= annotation.end);
}
