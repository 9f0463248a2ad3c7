import type { DiagnosticBuilder } from '../../diagnostics/builder.js';
import type { BodyResults } from '../infer/results.js';
import type { Node } from '../syntax/ast/index.js';
import { causeAt, type Inference, inferenceIn, normalizeFully } from '../traits/index.js';
import { HAS_ALIAS, has, instantiate, type Type, type TypeContext } from '../types/index.js';
import { RustHost } from './host.js';

/** What the patterns of one body share. */
export class MatchContext {
  readonly cx: TypeContext;
  readonly results: BodyResults;
  readonly host: RustHost;
  /** Whether the body has a faulty pattern or a match that misses a case. */
  hasErrors = false;
  #inference: Inference | null = null;

  constructor(cx: TypeContext, results: BodyResults) {
    this.cx = cx;
    this.results = results;
    this.host = new RustHost(cx, results.owner.module, (type) => this.#normalize(type));
  }

  get inference(): Inference {
    this.#inference ??= inferenceIn(this.cx, this.results.owner);
    return this.#inference;
  }

  hasFeature(name: string): boolean {
    return this.cx.session.features.has(name);
  }

  /** Returns `null`, which stands for a faulty pattern. */
  report(diagnostic: DiagnosticBuilder): null {
    this.hasErrors = true;
    this.cx.report(diagnostic);
    return null;
  }

  lint(name: string, node: Node, diagnostic: DiagnosticBuilder): void {
    this.cx.session.lint(name, node.id, diagnostic);
  }

  #normalize(type: Type): Type {
    if (!has(type, HAS_ALIAS)) return type;
    const normal = normalizeFully(this.inference, type, causeAt(this.results.owner.nameSpan)) ?? type;
    const hidden = normal.kind === 'opaque' && this.results.hiddenTypes.get(normal.def);
    return hidden ? instantiate(this.cx, hidden, normal.args) : normal;
  }
}
