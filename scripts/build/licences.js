// The bundles hold copies of libraries, whose licences ask that their notices travel with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Takes esbuild's metafiles, which say what went into each bundle. */
export function writeLicences(metafiles) {
  const bundled = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0));
  const folders = new Set(bundled.flatMap((input) => input.match(PACKAGE_FOLDER) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const parts = ['spanwise bundles these libraries.', ...notices];
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', `${parts.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}`;
}
