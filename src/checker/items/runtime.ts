// The panic handler and the allocator, of which a program has one each among all its crates.

import { error } from '../../diagnostics/builder.js';
import { type Crate, crateTypesOf, type Def, headSpanOf, type Program } from '../resolve/index.js';
import {
  explainHandlerAttribute,
  explainHandlerTarget,
  explainMissingUnwinding,
  explainSecondAllocator,
  explainSecondHandler,
} from './errors/runtime.js';

function userCratesOf({ crates }: Program): Crate[] {
  return crates.filter(({ isStd }) => !isStd);
}

function itemsWith(program: Program, attribute: string): Def[] {
  return userCratesOf(program).flatMap(({ defs }) =>
    defs.filter((def) => def.attributes.length > 0 && def.kind !== 'constructor' && def.attribute(attribute)),
  );
}

function linksStd(program: Program): boolean {
  const importsStd = ({ node }: Def): boolean =>
    node.kind === 'ExternCrateItem' && (node.original ?? node.ident).name === 'std';
  return userCratesOf(program).some(({ root, defs }) => !root.attribute('no_std') || defs.some(importsStd));
}

/** Whether the crate is linked into something that runs, rather than kept as a Rust library. */
function isFinal({ local }: Program): boolean {
  return crateTypesOf(local).some((type) => type !== 'lib' && type !== 'rlib');
}

export function checkRuntime(program: Program): void {
  if (userCratesOf(program).length > 1 && isFinal(program)) checkAllocators(program);
  checkPanicHandlers(program);
}

function checkPanicHandlers(program: Program): void {
  const { session } = program.local;
  const hasStd = linksStd(program);
  const marked = itemsWith(program, 'panic_handler');
  const handlers = marked.filter(({ node }) => node.kind === 'FnItem');
  for (const item of marked) if (item.node.kind !== 'FnItem') session.report(explainHandlerTarget(item));
  const second = handlers.at(hasStd ? 0 : 1);
  if (second?.crate.isLocal) session.fatal(explainSecondHandler(second, hasStd ? null : handlers[0]));
  if (!hasStd && isFinal(program)) {
    if (handlers.length === 0) session.report(error('`#[panic_handler]` function required, but not found'));
    session.report(explainMissingUnwinding());
  }
  for (const handler of handlers.filter(({ crate }) => crate.isLocal)) {
    for (const attribute of handler.attributes) {
      const fault = explainHandlerAttribute(attribute, headSpanOf(handler));
      if (fault) session.report(fault);
    }
  }
}

function checkAllocators(program: Program): void {
  const [first, ...others] = new Set(itemsWith(program, 'global_allocator').map(({ crate }) => crate));
  for (const other of others) program.local.session.report(explainSecondAllocator(first, other));
}
