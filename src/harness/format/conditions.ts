/** What conditions are judged against. */
export interface Target {
  readonly triple: string;
  readonly bits: string;
  /** The words that hold: its architecture, system, family, environment, release channel and abilities. */
  readonly facts: ReadonlySet<string>;
}

export interface Condition {
  /** The directive, as written. */
  readonly text: string;
  allows(target: Target): boolean;
}

const PLATFORM_WORDS = `
  aarch64 arm arm64ec avr bpf csky hexagon loongarch32 loongarch64 m68k mips mips64 msp430 nvptx64 powerpc powerpc64
  riscv32 riscv64 s390x sparc sparc64 spirv thumb wasm wasm32 wasm64 wasm32-bare x86 x86_64 xtensa
  aix android apple darwin dragonfly emscripten freebsd fuchsia haiku hermit horizon illumos ios l4re linux macos
  netbsd none nto openbsd redox solaris tvos uefi unix visionos vxworks wasi watchos windows
  elf gnu msvc musl ohos sgx uwp windows-gnu windows-msvc 16bit 32bit 64bit endian-big
  stable beta nightly test auxiliary cross-compile remote stage0 stage1 stage2 debug
  rustc-debug-assertions std-debug-assertions parallel-frontend coverage-map coverage-run`;
const ABILITIES = `
  asm-support crate-type deterministic-layouts dlltool dynamic-linking enzyme force-clang-based-tests git-hash
  llvm-components llvm-zstd profiler-runtime relocation-model-pic run-enabled rust-lld rustc-debug-assertions
  std-debug-assertions subprocess symlink target-has-atomic target-std threads unwind xray`;

export const CONDITION_NAMES: readonly string[] = [
  ...wordsOf(PLATFORM_WORDS).flatMap((word) => [`ignore-${word}`, `only-${word}`]),
  ...wordsOf(ABILITIES).map((word) => `needs-${word}`),
  'ignore-backends',
  'needs-backends',
];

export function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** The condition that a directive of compiletest's sets, or `null` if it is none. */
export function parseCondition(name: string, value: string): Condition | null {
  const [, verb, word] = /^(ignore|only|needs)-(.+)$/.exec(name) ?? [];
  const isTriple = /^\w+-(unknown|pc|apple|linux|uwp|win7|fortanix)-[\w-]+$|^wasm32-wasip\d$/.test(word);
  const isOpenEnded = /^(ignore-compare-mode|needs-sanitizer)-./.test(name);
  if (!CONDITION_NAMES.includes(name) && !isTriple && !isOpenEnded) return null;
  const holds = (target: Target): boolean => {
    if (word === 'backends') return wordsOf(value).includes('llvm');
    if (word === 'target-has-atomic') return wordsOf(value).every((size) => target.facts.has(`atomic-${size}`));
    return target.facts.has(word) || target.triple === word;
  };
  return { text: name, allows: (target) => holds(target) !== (verb === 'ignore') };
}

const ASM_ARCHITECTURES = wordsOf('x86 x86_64 arm aarch64 arm64ec riscv32 riscv64 loongarch64 s390x');

/** Builds a target from its triple and the lines of `rustc --print cfg`. */
export function describeTarget(triple: string, cfg: readonly string[], channel: string): Target {
  const valuesOf = (key: string): string[] =>
    cfg.filter((line) => line.startsWith(`${key}="`)).map((line) => line.slice(key.length + 2, -1));
  const [bits = '64'] = valuesOf('target_pointer_width');
  const [architecture] = valuesOf('target_arch');
  const families = valuesOf('target_family');
  const isHosted = families.includes('unix') || families.includes('windows');
  const facts = [
    ...['arch', 'os', 'family', 'env', 'vendor'].flatMap((key) => valuesOf(`target_${key}`)),
    ...triple.split('-').filter((part) => part !== 'unknown'),
    ...valuesOf('target_has_atomic').map((size) => `atomic-${size}`),
    ...valuesOf('panic'),
    ...(isHosted ? wordsOf('threads subprocess symlink dynamic-linking crate-type target-std run-enabled') : []),
    ...(ASM_ARCHITECTURES.includes(architecture) ? ['asm-support'] : []),
    ...(families.includes('unix') && !triple.includes('apple') ? ['elf', 'relocation-model-pic'] : []),
    `${valuesOf('target_os')}-${valuesOf('target_env')}`,
    `endian-${valuesOf('target_endian')}`,
    `${bits}bit`,
    channel,
    ...wordsOf('test auxiliary deterministic-layouts'),
  ];
  return { triple, bits, facts: new Set(facts) };
}
