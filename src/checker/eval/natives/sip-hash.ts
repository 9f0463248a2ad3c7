// SipHash, as Aumasson and Bernstein define it. `DefaultHasher` is SipHash-1-3, and programs print its results.
import type { Call, Natives } from './native.js';

/** After the four words of the algorithm come the bytes of an incomplete word, and the count of all bytes. */
const [TAIL, LENGTH, WORDS] = [4, 5, 6];

const stateAt = ({ machine }: Call, address: number): BigUint64Array =>
  new BigUint64Array(machine.runtime.bytes.buffer, address, WORDS);

/** Adds word `b` to word `a`, rotates `b`, and mixes the sum into it. */
function mix(state: BigUint64Array, a: number, b: number, rotation: bigint): void {
  state[a] += state[b];
  state[b] = rotateLeft(state[b], rotation) ^ state[a];
}

const rotateLeft = (word: bigint, by: bigint): bigint => BigInt.asUintN(64, word << by) | (word >> (64n - by));

function runRounds(state: BigUint64Array, count: bigint): void {
  for (let left = Number(count); left > 0; left--) {
    mix(state, 0, 1, 13n);
    state[0] = rotateLeft(state[0], 32n);
    mix(state, 2, 3, 16n);
    mix(state, 0, 3, 21n);
    mix(state, 2, 1, 17n);
    state[2] = rotateLeft(state[2], 32n);
  }
}

function absorbTail(state: BigUint64Array, rounds: bigint): void {
  state[3] ^= state[TAIL];
  runRounds(state, rounds);
  state[0] ^= state[TAIL];
  state[TAIL] = 0n;
}

export const SIP_HASH: Natives = {
  sip_write(call, address: number, rounds: bigint, bytes: Uint8Array) {
    const state = stateAt(call, address);
    let length = Number(state[LENGTH]);
    for (const byte of bytes) {
      call.machine.runtime.bytes[address + 8 * TAIL + (length % 8)] = byte;
      if (++length % 8 === 0) absorbTail(state, rounds);
    }
    state[LENGTH] = BigInt(length);
    return undefined;
  },
  sip_finish(call, address: number, rounds: bigint, lastRounds: bigint) {
    const state = stateAt(call, address).slice();
    state[TAIL] |= state[LENGTH] << 56n;
    absorbTail(state, rounds);
    state[2] ^= 0xffn;
    runRounds(state, lastRounds);
    return state[0] ^ state[1] ^ state[2] ^ state[3];
  },
};
