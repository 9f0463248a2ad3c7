import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Meta } from '../../expand/index.js';
import { hasFeature } from '../../session/features.js';
import type { LintFlag } from '../../session/options.js';
import type { Session } from '../../session/session.js';
import type { Node } from '../../syntax/ast/index.js';
import { FLAGS } from './emit.js';
import { explainBadName, explainOverruled, explainUnknownTool, explainUnstableLint } from './errors.js';
import { IMPLEMENTED_LINTS } from './implemented.js';
import { CRATE_LEVEL_LINTS, defaultLevel, gateOf, isGroup, type LintName, lookUpLint } from './registry.js';
import { isLintAttribute, type Request, readRequest } from './requests.js';
import { type Expectation, LevelScope, type Setting } from './scope.js';

/** Something wrong with an attribute or a flag: an error, or a lint with the level that held when it was read. */
export type Fault =
  | { readonly diagnostic: DiagnosticBuilder; readonly lint: null }
  | { readonly diagnostic: DiagnosticBuilder; readonly lint: string; readonly setting: Setting };

const TOOLS = new Set(['clippy', 'diagnostic', 'miri', 'rust_analyzer', 'rustc', 'rustdoc', 'rustfmt']);

/** Fills one scope from flags or attributes. */
export class LevelReader {
  readonly scope: LevelScope;
  readonly faults: Fault[] = [];
  readonly expectations: Expectation[] = [];
  readonly #session: Session;

  constructor(session: Session, parent: LevelScope | null) {
    this.#session = session;
    this.scope = new LevelScope(session.options, parent);
  }

  readFlags(): this {
    const { lints } = this.#session.options;
    for (const flag of lints) this.#applyFlag(flag);
    for (const flag of lints) this.#checkFlag(flag);
    return this;
  }

  readAttributes(node: Node): this {
    for (const attribute of 'attrs' in node ? node.attrs.filter(isLintAttribute) : []) {
      const request = readRequest(attribute);
      for (const diagnostic of request.faults) this.faults.push({ diagnostic, lint: null });
      for (const word of request.names) this.#applyWord(node, request, word);
    }
    if (node.kind !== 'Crate') this.#checkCrateLevelLints();
    return this;
  }

  #applyFlag({ level, name }: LintFlag): void {
    const lints = lintsOf(lookUpLint(name));
    if (level !== 'allow') this.#requireImplemented(name, lints, null);
    for (const lint of lints) {
      const earlier = this.scope.settings.get(lint)?.level;
      if (earlier === 'forbid' || earlier === 'force-warn') continue;
      this.scope.settings.set(lint, { from: 'flag', level, asked: level, name, expectation: null });
    }
  }

  #checkFlag({ level, name }: LintFlag): void {
    const found = lookUpLint(name);
    const requested = `requested on the command line with \`${FLAGS[level]} ${name}\``;
    const [tool, toolLint] = name.split('::');
    if (toolLint !== undefined && !TOOLS.has(tool)) {
      this.faults.push({ diagnostic: error(`unknown lint tool: \`${tool}\``, 'E0602').note(requested), lint: null });
    } else if (toolLint === undefined && found.kind !== 'known') {
      this.#lint(lintAbout(found), explainBadName(name, found, null).note(requested));
    } else if (name === 'warnings' && level === 'force-warn') {
      const diagnostic = error('`warnings` lint group is not supported with ´--force-warn´', 'E0602');
      this.faults.push({ diagnostic, lint: null });
    }
  }

  #applyWord(node: Node, { level, reason }: Request, { name: written, span, segments }: Meta): void {
    if (segments.length > 1) {
      const { name: tool, span: toolSpan } = segments[0];
      if (!TOOLS.has(tool)) this.faults.push({ diagnostic: explainUnknownTool(tool, written, toolSpan), lint: null });
      return;
    }
    const found = lookUpLint(written);
    if (found.kind !== 'known') this.#lint(lintAbout(found), explainBadName(written, found, span));
    const name = found.kind === 'renamed' ? found.to : written;
    const lints = lintsOf(found).filter((lint) => this.#isUnlocked(lint, span));
    if (lints.length === 0) return;
    if (level !== 'allow') this.#requireImplemented(name, lints, span);
    const mayBeMetUnseen = name !== 'unused' && lints.some((lint) => !IMPLEMENTED_LINTS.has(lint));
    const expectation = level === 'expect' ? { node, name, span, reason, fulfilled: mayBeMetUnseen } : null;
    if (expectation) this.expectations.push(expectation);
    for (const lint of lints) this.#set(lint, { from: 'attribute', level, name, span, reason, expectation });
  }

  #set(lint: string, setting: Setting & { from: 'attribute' }): void {
    if (setting.level === 'expect' && lint === 'unfulfilled_lint_expectations') return;
    const earlier = this.scope.levelOf(lint);
    if (earlier.level === 'forbid' && setting.level !== 'forbid') {
      if (setting.level === 'deny') return;
      const diagnostic = explainOverruled(setting.level, setting.name, setting.span, earlier);
      // Forbidding a whole group was once not enforced, so overruling that is still only a lint.
      if (earlier.from === 'default' || !isGroup(earlier.name)) {
        diagnostic.code = 'E0453';
        this.faults.push({ diagnostic, lint: null });
      } else this.#lint('forbidden_lint_groups', diagnostic);
    }
    const isForced = earlier.level === 'force-warn';
    this.scope.settings.set(lint, isForced ? { ...earlier, expectation: setting.expectation } : setting);
  }

  #isUnlocked(lint: string, span: Span): boolean {
    const feature = gateOf(lint);
    if (feature === null || hasFeature(this.#session, feature, span)) return true;
    this.#lint('unknown_lints', explainUnstableLint(this.#session, lint, feature, span));
    return false;
  }

  /** A group passes if it only repeats lints that are on anyway: one that we lack is then no worse than by default. */
  #requireImplemented(name: string, lints: readonly string[], span: Span | null): void {
    const isAsked = (lint: string) =>
      lint === name || (name !== 'unused' && defaultLevel(lint, this.#session.options.edition) === 'allow');
    const lacking = lints.find((lint) => !IMPLEMENTED_LINTS.has(lint) && isAsked(lint));
    if (lacking) this.#session.unsupported(`the \`${lacking}\` lint`, span);
  }

  #checkCrateLevelLints(): void {
    for (const [lint, setting] of this.scope.settings) {
      if (setting.from !== 'attribute' || setting.name !== lint || !CRATE_LEVEL_LINTS.has(lint)) continue;
      const message = `${setting.level}(${lint}) is ignored unless specified at crate level`;
      this.#lint('unused_attributes', warning(message).primary(setting.span));
      return;
    }
  }

  #lint(lint: string, diagnostic: DiagnosticBuilder): void {
    this.faults.push({ diagnostic, lint, setting: this.scope.levelOf(lint) });
  }
}

function lintsOf(found: LintName): readonly string[] {
  if (found.kind === 'known') return found.lints;
  return found.kind === 'renamed' ? lintsOf(lookUpLint(found.to)) : [];
}

function lintAbout({ kind }: LintName): string {
  return kind === 'unknown' ? 'unknown_lints' : 'renamed_and_removed_lints';
}
