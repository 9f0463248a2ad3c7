import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { RaisedLint, Session } from '../../session/session.js';
import type { Attribute } from '../../syntax/ast/index.js';
import { explainMalformed, type Fault } from './errors/malformed.js';
import { type Meta, metaOf } from './meta.js';
import type { Site } from './sites.js';
import { type AttributeFacts, type Severity, usageOf } from './table.js';

/** One built-in attribute on one node. */
export class AttributeUse {
  readonly session: Session;
  readonly site: Site;
  readonly attribute: Attribute;
  readonly facts: AttributeFacts;
  /** `null` if the arguments do not parse. */
  readonly meta: Meta | null;
  /** Once that is reported, the attribute counts for nothing. */
  malformed = false;
  readonly #heldLints: RaisedLint[];

  constructor(session: Session, site: Site, attribute: Attribute, facts: AttributeFacts, heldLints: RaisedLint[]) {
    this.session = session;
    this.site = site;
    this.attribute = attribute;
    this.facts = facts;
    this.meta = metaOf(attribute);
    this.#heldLints = heldLints;
  }

  reject(fault: Fault): void {
    this.malformed = true;
    this.session.report(explainMalformed(usageOf(this.attribute), fault));
  }

  /** A lint on an attribute's form or place comes out later than its errors. */
  raise(severity: Severity, diagnostic: DiagnosticBuilder): void {
    if (severity !== 'error') this.#heldLints.push({ name: severity, node: this.site.node.id, diagnostic });
    else this.session.report(diagnostic);
  }
}
