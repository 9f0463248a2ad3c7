import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { CHAIN_LIMIT, FILE_SIZE_LIMIT, NESTING_LIMIT } from '../../session/limits.js';

export function fileSizeLimitReached(path: string): DiagnosticBuilder {
  return error(`\`${path}\` is over the file size limit of ${FILE_SIZE_LIMIT >> 20} MiB`).help('split it into modules');
}

export function nestingLimitReached(span: Span): DiagnosticBuilder {
  return error(`reached the nesting limit of ${NESTING_LIMIT} levels`)
    .primary(span)
    .help('move the inner code into a variable, a type alias or an item of its own');
}

export function chainLimitReached(span: Span): DiagnosticBuilder {
  return error(`reached the limit of ${CHAIN_LIMIT} links in one chain`)
    .primary(span)
    .help('split the expression into several statements');
}
