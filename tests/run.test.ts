import { describe, expect, test } from 'vitest';
import { folderWith, spanwise } from './support/cli.js';

const run = (source, args = [], options = {}) =>
  spanwise(['run', 'main.rs', '--edition', '2024', ...args], { cwd: folderWith({ 'main.rs': source }), ...options });

describe('spanwise run', () => {
  test("gives the program's output and status, after the warnings", () => {
    const { status, stdout, stderr } = run(
      'fn main() { let idle = 1; println!("out"); eprintln!("err"); std::process::exit(7) }',
    );
    expect([status, stdout]).toEqual([7, 'out\n']);
    expect(stderr).toMatch(/^warning: unused variable: `idle`.*1 warning emitted\n\nerr\n$/s);
  });

  test('does not run a program that is rejected', () => {
    expect(run('fn main() { println!("ran"); let _: u8 = ""; }')).toMatchObject({ status: 1, stdout: '' });
  });

  test('reports the error that `main` returns', () => {
    expect(run('fn main() -> Result<(), String> { Err("no".into()) }')).toMatchObject({
      status: 1,
      stderr: 'Error: "no"\n',
    });
  });

  test('stops at what a program may not reach, and skips nothing', () => {
    const { status, stdout, stderr } = run(
      'fn main() { println!("before"); let _ = std::fs::write("out.txt", "x"); println!("after"); }',
    );
    expect([status, stdout]).toEqual([3, 'before\n']);
    expect(stderr).toMatch(/^unsupported: running `std::fs::write/);
  });

  test('ends endless recursion with a message', () => {
    const { status, stderr } = run(
      'fn down(n: u64) -> u64 { if n == 0 { 0 } else { down(n + 1) + 1 } }\nfn main() { down(1); }',
    );
    expect(status).toBe(134);
    expect(stderr).toContain('has overflowed its stack');
  });

  test("never takes a program's text for code", () => {
    const text = "'); process.exit(9); (' `${process.exit(9)}` */ </script>";
    expect(run(`fn process() -> &'static str { r#"${text}"# }\nfn main() { print!("{}", process()); }`)).toMatchObject({
      status: 0,
      stdout: text,
    });
  });

  test('an endless constant ends in a lint or, where that is allowed, at a limit', () => {
    const source = 'const NEVER: u8 = loop {};\nfn main() {}';
    expect(run(source)).toMatchObject({ status: 1, stderr: expect.stringContaining('is taking a long time') });
    const { status, stderr } = run(`#[allow(long_running_const_eval)] ${source}`);
    expect(status).toBe(3);
    expect(stderr).toMatch(/a constant that passes the limit of \d+ steps/);
  });
});

describe('spanwise check --emit', () => {
  const source = `pub fn pick(pair: (Option<u8>, &str), kept: String) -> u8 {
    match pair { (Some(n), "a\\"b") if n > 1 => n + 1, (None, _) => 0, _ => 1 }
}`;
  const emit = (kind) =>
    spanwise(['check', 'lib.rs', '--crate-type', 'lib', '--emit', kind], { cwd: folderWith({ 'lib.rs': source }) })
      .stdout;

  test('mir shows checks, drops and the way out for a panic', () => {
    expect(emit('mir')).toMatch(/check\(move _\d+ \+ 1_u8\) -> bb\d+, unwind (bb\d+);.*\1 \(cleanup\):\n +drop\(_2\)/s);
  });

  test('match-tree shows each decision once', () => {
    expect(emit('match-tree')).toBe(`the match in pick at lib.rs:2
    0: switch it.0
        None -> 1
        Some -> 2
    1: arm 2
    2: switch (*it.1)
        "a\\"b" -> 3
        otherwise -> 4
    3: arm 1, n = (it.0 as Some).0
        guard fails -> 4
    4: arm 3
`);
  });

  test('match-tree-dot quotes what the program says', () => {
    expect(emit('match-tree-dot')).toContain(String.raw`n2 -> n3 [label="\"a\\\"b\""];`);
  });
});
