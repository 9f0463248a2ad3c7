/** The macros of std that rustc never names as the origin of a fault. Its JSON does not say which they are. */
const UNREMARKABLE = new Set(
  `assert assert_eq assert_ne debug_assert debug_assert_eq debug_assert_ne panic panic_2015 panic_2021 todo
  unimplemented unreachable unreachable_2015 print println eprint eprintln write writeln format format_args
  format_args_nl const_format_args dbg vec pin matches thread_local cfg concat concat_bytes stringify env option_env
  include include_str include_bytes line column file module_path compile_error asm global_asm naked_asm
  Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd test bench derive global_allocator alloc_error_handler`.split(
    /\s+/,
  ),
);

export function isUnremarkable(path: string): boolean {
  return UNREMARKABLE.has(path.slice(path.lastIndexOf(':') + 1));
}
