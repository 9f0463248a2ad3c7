import { DiagnosticBuilder, help, note, warning } from '../../../diagnostics/builder.js';
import type { Message } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { LintLevel } from '../../session/options.js';
import type { Session } from '../../session/session.js';
import { FUTURE_CHANGES } from './future.js';
import { LOUD_IN_FOREIGN_MACROS, mainGroupOf } from './registry.js';
import type { Setting } from './scope.js';

/** These lints word their advice after the warning about the future. */
const ADVISES_AFTER_WARNING = new Set([
  'ambiguous_associated_items',
  'ambiguous_glob_imports',
  'ambiguous_panic_imports',
  'coherence_leak_check',
  'out_of_scope_macro_calls',
  'elided_lifetimes_in_associated_constant',
  'macro_expanded_macro_exports_accessed_by_absolute_paths',
  'unstable_name_collisions',
]);

export const FLAGS: Readonly<Record<LintLevel, string>> = {
  allow: '-A',
  expect: '-A',
  warn: '-W',
  'force-warn': '--force-warn',
  deny: '-D',
  forbid: '-F',
};

/** Whether a macro of another crate, a derive or an attribute wrote the code, so that the user cannot change it. */
export function isInForeignMacro({ expansion }: Span): boolean {
  if (expansion === null || expansion.kind === 'desugaring') return false;
  return expansion.kind !== 'macro' || (expansion.definition?.file.foreign ?? true);
}

/** Turns a raised lint into a diagnostic of the level that is in force, or into nothing. */
export class LintEmitter {
  readonly #session: Session;
  /** Each note on where a level came from is printed only once. */
  readonly #explained = new Set<string>();

  constructor(session: Session) {
    this.#session = session;
  }

  emit(lint: string, setting: Setting, diagnostic: DiagnosticBuilder): void {
    const change = FUTURE_CHANGES.get(lint);
    if (setting.level === 'allow' && !change?.reported) return;
    if (diagnostic.primarySpans.some(isInForeignMacro)) {
      if (change?.kind !== 'release' && !LOUD_IN_FOREIGN_MACROS.has(lint)) return;
      diagnostic.suggestions = [];
    }
    if (setting.expectation) setting.expectation.fulfilled = true;
    diagnostic.lint = lint;
    diagnostic.level = setting.level === 'deny' || setting.level === 'forbid' ? 'error' : 'warning';

    const advice = ADVISES_AFTER_WARNING.has(lint) ? diagnostic.children.splice(0) : [];
    const trailing = change?.leads ? diagnostic.children.splice(0) : [];
    if (change?.warning) diagnostic.child(warning(change.warning(this.#session.options.edition)));
    if (change) diagnostic.note(`for more information, see ${change.reference}`);
    diagnostic.children.push(...advice);
    diagnostic.children.push(...trailing);
    if (setting.level !== 'allow' && setting.from === 'attribute' && setting.reason) diagnostic.note(setting.reason);

    const origin = explainLevel(lint, setting);
    if (change?.reported) this.#session.futureBreakage.push(withChildren(diagnostic, origin));
    if (setting.level === 'allow' || setting.level === 'expect') return;
    this.#session.report(
      withChildren(
        diagnostic,
        origin.filter((child) => this.#isNew(child)),
      ),
    );
  }

  #isNew({ message, primarySpans: [span] }: Message): boolean {
    const sites: string[] = [];
    for (let site: Span | undefined = span; site; site = site.expansion?.callSite) {
      sites.push(`${site.file.name}:${site.start}`);
    }
    const key = `${message} ${sites}`;
    const isNew = !this.#explained.has(key);
    this.#explained.add(key);
    return isNew;
  }
}

function withChildren(diagnostic: DiagnosticBuilder, more: readonly Message[]): DiagnosticBuilder {
  const copy = Object.assign(new DiagnosticBuilder(diagnostic.level, diagnostic.message), diagnostic);
  copy.children = [...diagnostic.children, ...more];
  return copy;
}

function explainLevel(lint: string, setting: Setting): Message[] {
  if (setting.level === 'allow') return [];
  const attribute = (name: string) => `\`#[${setting.level}(${name})]\``;
  if (setting.from === 'flag') return explainFlag(lint, setting.name, setting.asked);
  if (setting.from === 'default') {
    const group = mainGroupOf(lint);
    return [note(`${attribute(lint)}${group ? ` (part of ${attribute(group)})` : ''} on by default`)];
  }
  const defined = note('the lint level is defined here').primary(setting.span);
  return setting.name === lint
    ? [defined]
    : [defined, note(`${attribute(lint)} implied by ${attribute(setting.name)}`)];
}

function explainFlag(lint: string, named: string, level: LintLevel): Message[] {
  const flag = (name: string) => `\`${FLAGS[level]} ${name.replaceAll('_', '-')}\``;
  if (named === lint) return [note(`requested on the command line with ${flag(lint)}`)];
  const implied = note(`${flag(lint)} implied by ${flag(named)}`);
  if (level !== 'warn' && level !== 'deny') return [implied];
  const override = lint === 'dead_code' ? '`#[expect(dead_code)]` or `#[allow(dead_code)]`' : `\`#[allow(${lint})]\``;
  return [implied, help(`to override ${flag(named)} add ${override}`)];
}
