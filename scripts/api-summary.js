// Prints docs/api.md from the built declarations, or under `--write` updates it.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Declarations, entryPoints, withoutComments } from './build/declarations.js';

const INTRODUCTION = `# API summary

All that the package promises to keep working. \`npm run api\` writes this page from the built declarations, which also
have the comments, and a test compares the two. A declaration with no \`export\` cannot be imported by name. One that
several entry points use is listed under the first.
`;

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const declarations = new Declarations();
const listed = new Set();

function print(statements, prefix) {
  return statements
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(({ text }) => withoutComments(text).replace(/^(export )?(declare )?/, prefix))
    .join('')
    .replace(/\n(?= \||\{)/g, '')
    .replace(/^ *#private;\n/gm, '')
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

function sectionOf({ name, file }) {
  const exports = declarations.exportsOf(file);
  const named = declarations.reachedFrom(exports, ({ link }) => link).filter(({ link }) => !link);
  const typeOnly = exports
    .filter(({ text, link }) => link && text.includes('type '))
    .map((statement) => statement.name);
  const isHiddenValue = ({ name, text }) => typeOnly.includes(name) && /^export declare/m.test(text);
  const reached = declarations.reachedFrom(exports).filter(({ link }) => !link);
  const inPlace = new Set(named.filter((statement) => !listed.has(statement) && !isHiddenValue(statement)));
  const byName = named.filter((statement) => !inPlace.has(statement));
  const supporting = reached.filter((statement) => !listed.has(statement) && !inPlace.has(statement));
  for (const statement of reached) listed.add(statement);
  const parts = [
    print([...inPlace], 'export '),
    byName
      .map((statement) => `export ${typeOnly.includes(statement.name) ? 'type ' : ''}{ ${statement.name} };\n`)
      .join(''),
    print(supporting, ''),
  ];
  return `## \`${name}\`\n\n\`\`\`ts\n${parts.filter(Boolean).join('\n')}\`\`\`\n`;
}

const page = [INTRODUCTION, ...entryPoints().map(sectionOf)].join('\n');
if (process.argv.includes('--write')) writeFileSync('docs/api.md', page);
else process.stdout.write(page);
