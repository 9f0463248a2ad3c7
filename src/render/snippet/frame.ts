import type { Level } from '../../diagnostics/diagnostic.js';
import type { Page } from '../page.js';
import type { Row, Style } from '../styled.js';
import type { Pen } from '../theme.js';
import type { Annotation } from './annotate.js';
import type { Window } from './window.js';

/** What all the lines of one snippet share. */
export interface Frame {
  readonly page: Page;
  readonly level: Level;
  /** Where source text starts, after the gutter and the rails. */
  readonly codeColumn: number;
  readonly window: Window;
}

export function penOf({ page }: Frame, { isPrimary }: Annotation): Pen {
  return isPrimary ? page.theme.primary : page.theme.secondary;
}

export function styleOf({ level }: Frame, { isPrimary }: Annotation): Style {
  return isPrimary ? level : 'secondary';
}

export function drawRail(
  frame: Frame,
  row: Row,
  annotation: Annotation,
  glyph = penOf(frame, annotation).vertical,
): void {
  row.paint(frame.page.gutterWidth + annotation.rail, glyph, styleOf(frame, annotation));
}
