import { accessSync, constants, readFileSync } from 'node:fs';
import { reasonOf, writeAtomically } from '../../harness/files.js';
import { UsageError } from '../../harness/usage-error.js';
import type { Draft, Drafts } from './fix.js';

/** Looks at every file before it writes any, as fixes in different files may depend on each other. */
export function saveDrafts(drafts: Drafts): void {
  for (const step of [requireUntouched, save]) {
    for (const [file, draft] of drafts) {
      try {
        step(file, draft);
      } catch (fault) {
        throw new UsageError(`cannot fix \`${draft.name}\`: ${reasonOf(fault)}`);
      }
    }
  }
}

function requireUntouched(file: string, { original }: Draft): void {
  accessSync(file, constants.W_OK);
  if (readFileSync(file, 'utf8') !== original) throw new Error('it changed while it was being checked');
}

function save(file: string, { text }: Draft): void {
  writeAtomically(file, text);
}
