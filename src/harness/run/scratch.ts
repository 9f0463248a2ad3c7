import { randomBytes } from 'node:crypto';
import { mkdirSync, realpathSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { reasonOf } from '../files.js';
import { UsageError } from '../usage-error.js';

/** A temporary folder that is made only if something needs it. */
export class Scratch {
  readonly path: string;
  readonly #parent: Scratch | null;
  #exists = false;
  #children = 0;
  #removals = Promise.resolve();

  private constructor(folder: string, parent: Scratch | null) {
    this.path = folder;
    this.#parent = parent;
  }

  static forRun(): Scratch {
    try {
      return new Scratch(path.join(realpathSync(tmpdir()), `spanwise-${randomBytes(6).toString('hex')}`), null);
    } catch (thrown) {
      throw new UsageError(`cannot use the temporary folder ${tmpdir()}: ${reasonOf(thrown)}`);
    }
  }

  child(): Scratch {
    // All have one length, so that no output depends on the order of the tests.
    return new Scratch(path.join(this.path, String(this.#children++).padStart(6, '0')), this);
  }

  create(): string {
    if (!this.#exists) {
      this.#parent?.create();
      mkdirSync(this.path, { mode: 0o700 });
      this.#exists = true;
    }
    return this.path;
  }

  /** Keeps the next test from waiting for the disk. What this leaves goes with the parent. */
  removeSoon(): void {
    const parent = this.#parent;
    if (!this.#exists || !parent) return;
    this.#exists = false;
    parent.#removals = parent.#removals.then(() => rm(this.path, { recursive: true, force: true })).catch(() => {});
  }

  /** Waits for the children that are being removed. */
  settle(): Promise<void> {
    return this.#removals;
  }

  remove(): void {
    if (this.#exists) rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
    this.#exists = false;
  }
}
