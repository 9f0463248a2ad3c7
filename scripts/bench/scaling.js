// How time and memory grow when a crate, or a suite, is ten times as large.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratch, measureCommand, printTime } from './support/measure.js';

const LINES_IN_A_PART = 20;

function part(index) {
  return `#[derive(Debug, Clone, PartialEq)]
pub struct Bin${index} {
    pub weights: Vec<u32>,
}

impl Weigh for Bin${index} {
    fn weigh(&self) -> u32 {
        self.weights.iter().map(|weight| weight + ${index}).sum()
    }
}

pub fn describe${index}(bin: Option<&Bin${index}>) -> String {
    match bin {
        Some(bin) if bin.weigh() > 9 => format!("heavy: {:?}", bin),
        Some(_) => describe${Math.max(index - 1, 0)}(None),
        None => String::from("missing"),
    }
}

`;
}

function crateOf(lines) {
  const parts = Array.from({ length: lines / LINES_IN_A_PART }, (_, index) => part(index));
  return `pub trait Weigh {\n    fn weigh(&self) -> u32;\n}\n${parts.join('\n')}`;
}

function checkCrate(lines, folder, env) {
  const file = join(folder, `crate${lines}.rs`);
  writeFileSync(file, crateOf(lines));
  return measureCommand(['check', file, '--edition', '2021', '--crate-type', 'lib'], { env });
}

function runSuite(count, folder, env) {
  const suite = join(folder, `suite${count}`);
  for (let index = 0; index < count; index++) {
    const topic = join(suite, `topic${index % 100}`);
    mkdirSync(topic, { recursive: true });
    const body = `fn main() {\n    let sum${index}: u32 = [1, ${index}].iter().sum();\n    println!("{}", sum${index});\n}\n`;
    writeFileSync(join(topic, `test${index}.rs`), `//@ check-pass\n${body}`);
  }
  return measureCommand(['ui', suite, '--jobs', '2'], { cwd: folder, env });
}

function compare(size, unit, measure) {
  const [less, more] = [size, size * 10].map((amount) => inScratch((folder, env) => measure(amount, folder, env)));
  const growth = (key) => (more[key] / less[key]).toFixed(1);
  printTime(`${size} ${unit}`, less.seconds, `${less.megabytes.toFixed(0)} MB`);
  const remark = `${more.megabytes.toFixed(0)} MB: ${growth('seconds')} times the time, ${growth('megabytes')} times the memory`;
  printTime(`${size * 10} ${unit}`, more.seconds, remark);
}

export function run({ small }) {
  compare(small ? 200 : 2000, 'lines', checkCrate);
  compare(small ? 20 : 1000, 'tests', runSuite);
}
