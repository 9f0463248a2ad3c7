// A strict user of every entry point. The test compiles it against the packed declarations, and never runs it.
import { type Diagnostic, error, render, SourceFile } from 'spanwise';
import { Checker } from 'spanwise/checker';
import { defineConfig, runSuite } from 'spanwise/harness';
import { checkMatch, type Host } from 'spanwise/patterns';
import { uiTests } from 'spanwise/vitest';

const query = new SourceFile('report.sql', 'select nmae from users');
const typo: Diagnostic = error('unknown column `nmae`').primary(query.span(7, 11), 'not in `users`');

// The entry points share their types, so what one makes another takes.
const result = new Checker().check({ path: 'main.rs', options: { edition: 2024 } }, { readFile: () => 'fn main() {}' });
export const drawn: string[] = result.outcome === 'unsupported' ? [] : result.diagnostics.map((each) => render(each));
const config = defineConfig({ driver: { compile: () => [typo] } });

export const passed: boolean = (await runSuite(config)).ok;
await uiTests({ ...config, filters: ['cast'] });

declare const host: Host<'bool'>;
export const missing: number = checkMatch(host, 'bool', []).missing.length;

// @ts-expect-error: a span is not a number
error('no').primary(7);
// @ts-expect-error: there is no such edition
new Checker().check({ path: 'main.rs', options: { edition: 2020 } }, { readFile: () => null });
// @ts-expect-error: there is no such driver
await uiTests({ driver: 'gcc' });
// @ts-expect-error: the host has no such type
checkMatch<'bool', unknown>(host, 'int', []);
