import type { TraitRef } from '../../types/index.js';

export type Verdict = 'holds' | 'ambiguous' | 'fails';

export interface Frame {
  /** With its regions erased. */
  readonly goal: TraitRef;
  /** The lowest frame whose goal this one's verdict has assumed. Its own index if there is none. */
  reliesOn: number;
  /** The goals that were found to hold by assuming this one, or one below it. */
  readonly provisional: Set<TraitRef>;
}

/** The trait goals being evaluated, outermost first. */
export class GoalStack {
  readonly frames: Frame[] = [];
  /** While this is set, a goal at the recursion limit is ambiguous instead of fatal. */
  toleratesOverflow = false;
  /** That has happened, so no verdict is worth keeping. */
  hasRunAway = false;

  push(goal: TraitRef): Frame {
    const frame = { goal, reliesOn: this.frames.length, provisional: new Set<TraitRef>() };
    this.frames.push(frame);
    return frame;
  }

  /** Notes that the verdicts of the frames above `index` depend on the one at `index`. */
  relyOn(index: number): void {
    for (const frame of this.frames.slice(index + 1)) frame.reliesOn = Math.min(frame.reliesOn, index);
  }

  /** Whether `goal` has been found to hold, provided that those on the stack do. */
  holdsProvisionally(goal: TraitRef): boolean {
    const frame = this.frames.find((each) => each.provisional.has(goal));
    if (frame) this.relyOn(frame.reliesOn);
    return frame !== undefined;
  }

  /** Pops the top frame, and returns whether its verdict stands whatever becomes of the others. */
  pop(verdict: Verdict): boolean {
    const frame = this.frames.pop();
    if (!frame || frame.reliesOn === this.frames.length) return true;
    const caller = this.frames.at(-1);
    if (verdict === 'holds') for (const goal of [frame.goal, ...frame.provisional]) caller?.provisional.add(goal);
    return false;
  }
}
