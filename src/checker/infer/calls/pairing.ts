// Works out what a wrong argument list was meant to be, knowing only which argument would fit which parameter.

/** Positions in the call and in the signature. */
export interface Pair {
  readonly arg: number;
  readonly param: number;
}

export interface Pairing {
  /** For each parameter, the argument that belongs there. */
  readonly argOf: (number | null)[];
  /** In the right place, but of a type that no parameter takes. */
  readonly wrong: Pair[];
  readonly extra: number[];
  readonly missing: number[];
  /** Arguments that should trade places two by two, each with the parameter that it is written for. */
  readonly swaps: Pair[][];
  /** The same, for longer cycles. */
  readonly rotations: Pair[][];
}

type Fits = (arg: number, param: number) => boolean;

export function pairArguments(argCount: number, paramCount: number, fits: Fits): Pairing {
  const table = upTo(argCount).map((arg) => upTo(paramCount).map((param) => fits(arg, param)));
  return new Pairer(upTo(argCount), upTo(paramCount), (arg, param) => table[arg][param]).finish();
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Keeps what is unexplained in two rows. Taking something out of one row lines up what follows it with the other. */
class Pairer {
  readonly #pairing: Pairing;
  readonly #fits: Fits;
  #args: number[];
  #params: number[];

  constructor(args: number[], params: number[], fits: Fits) {
    this.#args = args;
    this.#params = params;
    this.#fits = fits;
    this.#pairing = { argOf: params.map(() => null), wrong: [], extra: [], missing: [], swaps: [], rotations: [] };
  }

  finish(): Pairing {
    this.#settleAligned();
    while (this.#args.length > 0 || this.#params.length > 0) {
      if (this.#explainOne() || this.#explainCycles() || this.#settleAligned()) continue;
      this.#explainLeftover();
    }
    const { wrong, extra, missing } = this.#pairing;
    wrong.sort((a, b) => a.arg - b.arg);
    for (const positions of [extra, missing]) positions.sort((a, b) => a - b);
    return this.#pairing;
  }

  get #columns(): Pair[] {
    return this.#args.slice(0, this.#params.length).map((arg, column) => ({ arg, param: this.#params[column] }));
  }

  #settleAligned(): boolean {
    const aligned = this.#columns.filter(({ arg, param }) => this.#fits(arg, param));
    for (const { arg, param } of aligned) this.#settle(arg, param);
    return aligned.length > 0;
  }

  #explainOne(): boolean {
    const fits = this.#fits;
    let aligned = 0;
    for (const [column, arg] of this.#args.entries()) {
      const param = this.#params.at(column);
      if (param !== undefined && fits(arg, param)) {
        aligned++;
        continue;
      }
      const isUseless = !this.#params.some((other) => fits(arg, other));
      const isUnserved = param !== undefined && !this.#args.some((other) => fits(other, param));
      if (isUseless) return isUnserved ? this.#markWrong({ arg, param }) : this.#markExtra(arg);
      if (isUnserved) return this.#markMissing(param);
      if (param !== undefined && this.#trySwap({ arg, param })) return true;
    }
    return this.#params.length > this.#args.length && this.#markMissing(this.#params[aligned]);
  }

  #trySwap(first: Pair): boolean {
    const fits = this.#fits;
    const second = this.#columns.find(
      ({ arg, param }) => !fits(arg, param) && fits(first.arg, param) && fits(arg, first.param),
    );
    if (!second) return false;
    this.#pairing.swaps.push([first, second]);
    this.#settle(first.arg, second.param);
    this.#settle(second.arg, first.param);
    return true;
  }

  /** Leads each misplaced argument to the one parameter that it fits, and looks for ways that come back. */
  #explainCycles(): boolean {
    const columns = this.#columns;
    const next = (from: Pair): Pair | undefined => {
      const homes = columns.filter(({ param }) => this.#fits(from.arg, param));
      return homes.includes(from) ? undefined : homes[0];
    };
    const isOnCycle = (start: Pair): boolean => {
      let step = next(start);
      for (let count = 0; step && step !== start && count < columns.length; count++) step = next(step);
      return step === start;
    };
    const moved = columns.filter(isOnCycle);
    if (moved.length === 0) return false;
    this.#pairing.rotations.push(moved);
    for (const from of moved) this.#settle(from.arg, (next(from) ?? from).param);
    return true;
  }

  /** Several arguments compete for one parameter, or the reverse. The last in the longer row has to go. */
  #explainLeftover(): void {
    const last = this.#columns.at(-1);
    if (last && this.#args.length === this.#params.length) this.#markWrong(last);
    else this.#markExtra(this.#args[this.#args.length - 1]);
  }

  #settle(arg: number, param: number): void {
    this.#pairing.argOf[param] = arg;
    this.#take(arg, param);
  }

  #markWrong(pair: Pair): true {
    this.#pairing.wrong.push(pair);
    return this.#take(pair.arg, pair.param);
  }

  #markExtra(arg: number): true {
    this.#pairing.extra.push(arg);
    return this.#take(arg, null);
  }

  #markMissing(param: number): true {
    this.#pairing.missing.push(param);
    return this.#take(null, param);
  }

  #take(arg: number | null, param: number | null): true {
    this.#args = this.#args.filter((other) => other !== arg);
    this.#params = this.#params.filter((other) => other !== param);
    return true;
  }
}
