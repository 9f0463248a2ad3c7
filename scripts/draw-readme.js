// Draws the README's picture from a real run of the checker. With `--check`, fails if the picture is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { Checker, parseFlags } from '../dist/checker.js';
import { renderSvg } from '../dist/index.js';

const PICTURE = new URL('../docs/error.svg', import.meta.url);
const PROGRAM = `enum Light { Red, Amber, Green }

pub fn wait(light: Light) -> u32 {
    match light {
        Light::Red => 30,
        Light::Green => 0,
    }
}
`;

const { options } = parseFlags(['--crate-type', 'lib', '-A', 'warnings']);
const loader = { readFile: () => new TextEncoder().encode(PROGRAM) };
const [first] = new Checker().check({ path: 'lights.rs', options }, loader).diagnostics;
const svg = renderSvg(first);

if (!process.argv.includes('--check')) writeFileSync(PICTURE, svg);
else if (readFileSync(PICTURE, 'utf8') !== svg) {
  console.error('error: docs/error.svg is out of date: run `node scripts/draw-readme.js`');
  process.exitCode = 1;
}
