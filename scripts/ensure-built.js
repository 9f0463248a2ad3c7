// Installs and builds whatever is missing or stale, so that `npm run ui` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Progress goes to stderr: stdout may be carrying `--format json`.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

if (modified('node_modules/.package-lock.json') === 0) run('npm ci --include=dev --ignore-scripts');

const sources = ['src', 'scripts'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
);
const built = modified('dist/types/index.d.ts');
if ([...sources, 'package.json'].some((path) => modified(path) > built)) {
  run('node scripts/build.js');
}
