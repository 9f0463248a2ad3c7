// Chooses which columns of a snippet to show when its lines are too long or too deeply indented.
import { displayWidth } from '../display.js';
import type { AnnotatedLine } from './annotate.js';

/** Columns kept on each side of what matters, with room for the `...`. */
const CONTEXT = 6;
/** Indentation beyond this is cut down to `KEPT_INDENTATION`, however short the lines are. */
const DEEP_INDENTATION = 20;
const KEPT_INDENTATION = 16;

export interface Window {
  readonly left: number;
  readonly right: number;
  /** The columns that there is room for, which a long span may exceed. */
  readonly room: number;
}

export function chooseWindow(lines: readonly AnnotatedLine[], room: number): Window {
  const { indentation, spansLeft, spansRight, labelsRight, longest } = measure(lines);
  const from = (left: number): Window => ({ left: Math.max(left, 0), right: Math.max(left, 0) + room, room });
  const left = indentation > DEEP_INDENTATION ? indentation - KEPT_INDENTATION : 0;
  if (longest - left <= room) return { left, right: Math.max(longest, left), room };
  if (labelsRight - indentation <= room) return from(indentation);
  if (labelsRight - spansLeft <= room) return from(spansLeft - Math.floor((room - (labelsRight - spansLeft)) / 2));
  if (spansRight - spansLeft <= room) return from(spansLeft - Math.floor((room - (spansRight - spansLeft)) / 5) * 2);
  return { left: spansLeft, right: spansRight, room };
}

interface Extent {
  readonly indentation: number;
  readonly spansLeft: number;
  readonly spansRight: number;
  readonly labelsRight: number;
  readonly longest: number;
}

function measure(lines: readonly AnnotatedLine[]): Extent {
  let indentation = Number.POSITIVE_INFINITY;
  let spansLeft = Number.POSITIVE_INFINITY;
  let spansRight = 0;
  let labelsRight = 0;
  let longest = 0;
  for (const { source, annotations } of lines) {
    indentation = Math.min(indentation, source.indentation ?? indentation);
    longest = Math.max(longest, source.width);
    for (const { start, end, label } of annotations) {
      spansLeft = Math.min(spansLeft, start);
      spansRight = Math.max(spansRight, end);
      labelsRight = Math.max(labelsRight, end + (label ? displayWidth(label) + 1 : 0));
    }
  }
  return {
    indentation: Number.isFinite(indentation) ? Math.max(indentation - CONTEXT, 0) : 0,
    spansLeft: Math.max(spansLeft - CONTEXT, 0),
    spansRight: spansRight + CONTEXT,
    labelsRight: labelsRight + CONTEXT,
    longest,
  };
}
