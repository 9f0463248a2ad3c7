// The checks of built-in attributes, in the stages in which rustc reports them.

import { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { RaisedLint, Session } from '../../session/session.js';
import type { Crate, InlineAsmExpr } from '../../syntax/ast/index.js';
import { checkAsmOperands } from '../builtins/asm/operands.js';
import { checkArguments, checkLintForm } from './arguments/table.js';
import { checkCrateLevel, checkFeatureNames } from './crate-level.js';
import { checkDiagnosticAttribute } from './diagnostic.js';
import { checkGates } from './gates.js';
import { checkMeaning } from './meaning.js';
import { readAttribute } from './meta.js';
import { checkPlace, checkRepeats, checkSafety } from './placement.js';
import { checkReprHints, checkReprOfType } from './repr.js';
import { findSites, type Site } from './sites.js';
import { factsOf } from './table.js';
import { AttributeUse } from './use.js';

export class AttributeChecks {
  readonly #session: Session;
  readonly #crate: Crate;
  readonly #uses = new Map<Site, AttributeUse[]>();
  readonly #assembly: InlineAsmExpr[] = [];
  readonly #heldLints: RaisedLint[] = [];

  constructor(session: Session, crate: Crate) {
    this.#session = session;
    this.#crate = crate;
    for (const site of findSites(crate, (node) => node.kind === 'InlineAsmExpr' && this.#assembly.push(node))) {
      const uses = site.node.attrs.flatMap((attribute) => {
        const facts = attribute.comment ? null : factsOf(attribute.name);
        return facts ? [new AttributeUse(session, site, attribute, facts, this.#heldLints)] : [];
      });
      this.#uses.set(site, uses);
    }
  }

  /** Straight after names are resolved. */
  checkGates(): void {
    const all = [...this.#uses.values()].flat();
    for (const use of all) checkLintForm(use);
    for (const use of all) checkGates(use);
  }

  /** After the early lints. */
  checkForms(): void {
    for (const [site, uses] of this.#uses) {
      for (const use of uses) this.#checkUse(use, uses);
      for (const attribute of site.node.attrs) checkSafety(this.#session, site, attribute);
    }
    for (const asm of this.#assembly) checkAsmOperands(this.#session, asm);
  }

  /** Before items are checked. */
  checkMeanings(): void {
    const sites = [...this.#uses];
    // The crate comes last.
    for (const [site, uses] of sites[0]?.[0].node === this.#crate ? [...sites.slice(1), sites[0]] : sites) {
      for (const use of uses) if (!use.malformed) checkMeaning(use, uses);
      for (const attribute of site.node.attrs)
        checkDiagnosticAttribute(this.#session, site, attribute, this.#heldLints);
      checkReprHints(this.#session, site, uses);
    }
    checkCrateLevel(this.#session, this.#crate);
    checkFeatureNames(this.#session, this.#crate);
  }

  /** Between the checks of items and those of bodies. */
  finish(): void {
    for (const [site, uses] of this.#uses) checkReprOfType(this.#session, site, uses);
    const atRoot = ({ node }: RaisedLint): number => Number(node === this.#crate.id);
    for (const { name, node, diagnostic } of this.#heldLints.sort((a, b) => atRoot(a) - atRoot(b)))
      this.#session.lint(name, node, diagnostic);
  }

  #checkUse(use: AttributeUse, siblings: readonly AttributeUse[]): void {
    const { attribute, meta } = use;
    // Expansion has dealt with these.
    if (attribute.name === 'cfg' || attribute.name === 'cfg_attr') return;
    if (meta) checkArguments(use, meta);
    else {
      use.malformed = true;
      const fault = readAttribute(attribute);
      if (fault instanceof DiagnosticBuilder && attribute.name !== 'rustc_dummy') this.#session.report(fault);
      return;
    }
    checkRepeats(use, siblings);
    checkPlace(use);
  }
}
