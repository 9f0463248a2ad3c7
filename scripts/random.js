/** A linear congruential generator: the same seed gives the same choices. */
export class Random {
  #state;

  constructor(seed) {
    // Neighbouring seeds must not start alike.
    const spread = Math.imul(seed ^ (seed >>> 15), 0x9e3779b1);
    this.#state = Math.imul(spread ^ (spread >>> 13), 0x9e3779b1);
  }

  below(bound) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * bound);
  }

  chance(probability) {
    return this.below(1000) < probability * 1000;
  }

  times(count, make) {
    return Array.from({ length: count }, make);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }
}
