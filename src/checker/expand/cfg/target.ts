// The configuration of x86_64-unknown-linux-gnu, and the names and values that other targets have.

const words = (text: string): string[] => text.trim().split(/\s+/);
const ATOMIC_WIDTHS = words('8 16 32 64 ptr');

/** The values that are set for each name. `null` stands for the name alone. */
export const TARGET_CFG: ReadonlyMap<string, readonly (string | null)[]> = new Map(
  Object.entries({
    emscripten_wasm_eh: [null],
    fmt_debug: ['full'],
    panic: ['unwind'],
    relocation_model: ['pic'],
    target_abi: [''],
    target_arch: ['x86_64'],
    target_endian: ['little'],
    target_env: ['gnu'],
    target_family: ['unix'],
    target_feature: words('fxsr sse sse2 x87'),
    target_has_atomic: [null, ...ATOMIC_WIDTHS],
    target_has_atomic_equal_alignment: ATOMIC_WIDTHS,
    target_has_atomic_load_store: [null, ...ATOMIC_WIDTHS],
    target_has_reliable_f128: [null],
    target_has_reliable_f16: [null],
    target_has_reliable_f16_math: [null],
    target_os: ['linux'],
    target_pointer_width: ['64'],
    target_thread_local: [null],
    target_vendor: ['unknown'],
    unix: [null],
  }),
);

const FLAGS = words(`
  clippy contract_checks debug_assertions doc doctest miri overflow_checks proc_macro rustfmt
  sanitizer_cfi_generalize_pointers sanitizer_cfi_normalize_integers target_thread_local ub_checks unix windows`);
const ANY_ATOMIC = [null, '128', ...ATOMIC_WIDTHS];

/** The values that `--check-cfg` expects of rustc's own names. `any` is not checked. */
export const WELL_KNOWN_CFG: ReadonlyMap<string, readonly (string | null)[] | 'any'> = new Map(
  Object.entries<readonly (string | null)[] | 'any'>({
    ...Object.fromEntries(FLAGS.map((name) => [name, [null]])),
    fmt_debug: words('full none shallow'),
    panic: words('abort immediate-abort unwind'),
    relocation_model: words('dynamic-no-pic pic pie ropi ropi-rwpi rwpi static'),
    sanitize: words(
      'address cfi dataflow hwaddress kcfi kernel-address leak memory memtag realtime safestack shadow-call-stack thread',
    ),
    target_abi: [
      '',
      ...words(
        'abi64 abiv2 abiv2hf eabi eabihf elfv1 elfv2 fortanix ilp32 ilp32e llvm macabi sim softfloat spe uwp vec-extabi x32',
      ),
    ],
    target_arch: words(`
      aarch64 amdgpu arm arm64ec avr bpf csky hexagon loongarch32 loongarch64 m68k mips mips32r6 mips64 mips64r6 msp430
      nvptx64 powerpc powerpc64 riscv32 riscv64 s390x sparc sparc64 wasm32 wasm64 x86 x86_64 xtensa`),
    target_endian: words('big little'),
    target_env: [
      '',
      ...words(
        'gnu macabi mlibc msvc musl newlib nto70 nto71 nto71_iosock nto80 ohos p1 p2 p3 relibc sgx sim uclibc v5',
      ),
    ],
    target_family: words('unix wasm windows'),
    target_feature: 'any',
    target_has_atomic: ANY_ATOMIC,
    target_has_atomic_equal_alignment: ANY_ATOMIC,
    target_has_atomic_load_store: ANY_ATOMIC,
    target_os: words(`
      aix amdhsa android cuda cygwin dragonfly emscripten espidf freebsd fuchsia haiku helenos hermit horizon hurd
      illumos ios l4re linux lynxos178 macos managarm motor netbsd none nto nuttx openbsd psp psx qurt redox rtems
      solaris solid_asp3 teeos trusty tvos uefi unknown vexos visionos vita vxworks wasi watchos windows xous zkvm`),
    target_pointer_width: words('16 32 64'),
    target_vendor: words(
      'amd apple espressif fortanix ibm kmc mti nintendo nvidia openwrt pc risc0 sony sun unikraft unknown uwp vex win7 wrs',
    ),
  }),
);

/** The feature that each unstable name needs. */
export const GATED_CFG: ReadonlyMap<string, string> = new Map([
  ...words(`
    contract_checks emscripten_wasm_eh overflow_checks relocation_model sanitize target_has_atomic_equal_alignment
    target_thread_local ub_checks`).map((name): [string, string] => [name, `cfg_${name}`]),
  ...words('f16 f16_math f128 f128_math').map((name): [string, string] => [
    `target_has_reliable_${name}`,
    'cfg_target_has_reliable_f16_f128',
  ]),
  ['fmt_debug', 'fmt_debug'],
  ['sanitizer_cfi_generalize_pointers', 'cfg_sanitizer_cfi'],
  ['sanitizer_cfi_normalize_integers', 'cfg_sanitizer_cfi'],
  ['target_has_atomic_load_store', 'cfg_target_has_atomic'],
]);
