// The free functions of the std model that need the machine itself, which its `intrinsics` modules declare.
import { locationOf } from '../errors/panics.js';
import { ABORTED, Exit, Panic } from '../stops.js';
import { floatText } from './float-text.js';
import type { Call, Natives } from './native.js';
import { ordering } from './native.js';
import { SIP_HASH } from './sip-hash.js';
import { debugText } from './text.js';

/** A thin pointer, or a wide one's address and metadata. */
type Pointer = number | readonly [address: number, metadata: number];

const measure = ({ machine, self }: Call, pointer: Pointer) =>
  machine.measure(self, typeof pointer === 'number' ? 0 : pointer[1]);
const sizeOf = ({ machine, self }: Call): number => machine.layouts.of(self).size;

const TYPES: Natives = {
  size_of: sizeOf,
  align_of: ({ machine, self }) => machine.layouts.of(self).align,
  size_of_pointee: (call, pointer: Pointer) => measure(call, pointer).size,
  align_of_pointee: (call, pointer: Pointer) => measure(call, pointer).align,
  needs_drop: ({ machine, self }) => machine.types.needsDrop(self),
  variant_count: ({ machine, self }) => machine.types.fieldsOf(self).length,
  type_name: ({ machine, self }) => machine.cx.print(self, 'defined'),
  type_index: ({ machine, self }) => machine.erase(self),
  type_behind: (_, [, erased]: readonly number[]) => erased,
};

const MEMORY: Natives = {
  allocate: ({ machine }, size: bigint, align: bigint) => machine.runtime.allocate(Number(size), Number(align)),
  deallocate: ({ machine }, address: number) => void machine.runtime.free(address),
  with_address: (_, pointer: Pointer, address: number) =>
    typeof pointer === 'number' ? address : [address, pointer[1]],
  copy: (call, from: number, to: number, count: bigint) =>
    void call.machine.runtime.copy(to, from, Number(count) * sizeOf(call)),
  write_bytes: (call, to: number, byte: bigint, count: bigint) =>
    void call.machine.runtime.setBytes(to, new Uint8Array(Number(count) * sizeOf(call)).fill(Number(byte))),
  find_bytes(_, haystack: Uint8Array, needle: Uint8Array) {
    for (let at = haystack.indexOf(needle[0]); at >= 0; at = haystack.indexOf(needle[0], at + 1))
      if (needle.every((byte, index) => byte === haystack[at + index])) return at;
    return null;
  },
  compare_bytes(_, a: Uint8Array, b: Uint8Array) {
    const shared = Math.min(a.length, b.length);
    for (let at = 0; at < shared; at++) if (a[at] !== b[at]) return ordering(a[at], b[at]);
    return ordering(a.length, b.length);
  },
};

const TEXT: Natives = {
  integer_text: (_, value: bigint, radix: bigint, isUpper: boolean) =>
    isUpper ? value.toString(Number(radix)).toUpperCase() : value.toString(Number(radix)),
  float_text: (_, value: number, isF32: boolean, style: string, precision: bigint) =>
    floatText(value, isF32, style, precision < 0n ? null : Number(precision)),
  text_in_case: (_, character: string, isUpper: boolean) =>
    isUpper ? character.toUpperCase() : character.toLowerCase(),
  is_white_space: (_, character: string) => /\p{White_Space}/u.test(character),
  extends_grapheme: (_, character: string) => /\p{Grapheme_Extend}/u.test(character),
  debug_text: (_, text: string, quote: string) => debugText(text, quote),
};

const partsOf = ({ message, isLiteral, payload }: Panic) => [message ?? '', isLiteral, payload];

const PANICS: Natives = {
  extend_panic_message({ machine: { runtime } }, text: string) {
    runtime.message += text;
    return undefined;
  },
  raise_panic({ machine: { runtime } }, hasMessage: boolean, isLiteral: boolean, payload: number) {
    const { message } = runtime;
    runtime.message = '';
    return runtime.panic(new Panic(hasMessage ? message : null, isLiteral, payload));
  },
  resume_panic: ({ machine }, payload: number) => machine.runtime.unwind(new Panic(null, false, payload)),
  catch_panic({ machine: { runtime } }, routine: number, data: number) {
    const { depth, stackTop } = runtime;
    try {
      runtime.routines[routine](stackTop, data);
      return null;
    } catch (thrown) {
      if (!(thrown instanceof Panic)) throw thrown;
      Object.assign(runtime, { depth, stackTop, panicCount: runtime.panicCount - 1 });
      return partsOf(thrown);
    }
  },
  set_panic_hook({ machine: { runtime } }, routine: number) {
    runtime.panicHook = routine;
    return undefined;
  },
  current_panic: ({ machine: { runtime } }) => runtime.hookedPanic && partsOf(runtime.hookedPanic),
  report_panic: ({ machine: { runtime } }) => void (runtime.hookedPanic && runtime.report(runtime.hookedPanic)),
  panicking: ({ machine: { runtime } }) => runtime.panicCount > 0 || runtime.hookedPanic !== null,
  caller_location: ({ machine }) => locationOf(machine.runtime.blamedSite()),
};

const PROCESS: Natives = {
  write_output: ({ machine }, isError: boolean, bytes: Uint8Array) =>
    void machine.runtime.console?.write(isError ? 'stderr' : 'stdout', bytes.slice()),
  read_input: ({ machine }) => machine.runtime.console?.read() ?? new Uint8Array(),
  argument: ({ machine }, index: bigint) => machine.runtime.console?.args[Number(index)] ?? null,
  at_exit: ({ machine }, routine: number) => void machine.runtime.exitRoutines.push(routine),
  wait_for_another_thread: ({ machine: { cx, runtime } }) =>
    cx.session.unsupported('waiting for another thread', runtime.blamedSite()?.span ?? null),
  exit(_, status: bigint) {
    throw new Exit(Number(status & 0xffn));
  },
  abort() {
    throw new Exit(ABORTED);
  },
};

export const INTRINSICS: Natives = { ...TYPES, ...MEMORY, ...TEXT, ...SIP_HASH, ...PANICS, ...PROCESS };
