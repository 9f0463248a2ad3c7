import { warning } from '../../../diagnostics/builder.js';
import { spanTo } from '../../syntax/spans.js';
import type { EarlyLint } from '../context.js';

export const redundantSemicolons: EarlyLint = {
  names: ['redundant_semicolons'],
  checks: {
    Block(cx, block) {
      const { statements } = block;
      for (let at = 0; at < statements.length; at++) {
        if (statements[at].kind !== 'EmptyStatement') continue;
        const first = at;
        while (statements[at + 1]?.kind === 'EmptyStatement') at++;
        const span = spanTo(statements[first].span, statements[at].span);
        const [noun, fix] = at > first ? ['semicolons', 'these semicolons'] : ['semicolon', 'this semicolon'];
        const diagnostic = warning(`unnecessary trailing ${noun}`).primary(span);
        if (!span.expansion) diagnostic.suggest(span, '', `remove ${fix}`);
        cx.lint('redundant_semicolons', block, diagnostic);
      }
    },
  },
};
