// Finds and reads the files of `mod name;`.

import type { SourceFile } from '../../source/source-file.js';
import type { Session } from '../session/session.js';
import { type Crate, findAttribute, type ModItem } from '../syntax/ast/index.js';
import { parseModuleFile, readSource } from '../syntax/index.js';
import { attributeString } from './attributes/meta.js';
import * as explain from './errors/modules.js';
import { type ModuleScope, setProperty } from './expander.js';

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** `directory` is empty or ends in a separator. */
export function joinPath(directory: string, path: string): string {
  return /^([a-z]:)?[\\/]/i.test(path) ? path : directory + path;
}

export function rootScope(crate: Crate, name: string): ModuleScope {
  const file = crate.span.file.name;
  return { node: crate, path: [name], directory: directoryOf(file), subfolder: null, inBlock: false, files: [file] };
}

/** Returns the scope inside a module. One that is not inline gets its items and inner attributes first. */
export function enterModule(session: Session, node: ModItem, outer: ModuleScope): ModuleScope {
  const { name } = node.ident;
  const attribute = findAttribute(node.attrs, 'path');
  const explicit = attribute && attributeString(attribute);
  if (attribute && explicit === null) session.fatal(explain.malformedPath(attribute));
  const path = [...outer.path, name];
  const folder = outer.subfolder === null ? outer.directory : `${outer.directory}${outer.subfolder}/`;
  if (node.inline) {
    const directory =
      explicit === null ? `${folder}${name}/` : `${joinPath(outer.directory, explicit).replace(/(?<=[^/])$/, '/')}`;
    return { node, path, directory, subfolder: null, inBlock: outer.inBlock && explicit === null, files: outer.files };
  }
  const file =
    explicit === null
      ? findFile(session, node, outer, folder)
      : readExplicit(session, node, joinPath(outer.directory, explicit));
  if (!file || !load(session, node, file, outer)) {
    setProperty(node, 'failed', true);
    return { ...outer, node, path };
  }
  const subfolder = explicit === null && file.name === `${folder}${name}.rs` ? name : null;
  return {
    node,
    path,
    directory: directoryOf(file.name),
    subfolder,
    inBlock: false,
    files: [...outer.files, file.name],
  };
}

function readExplicit(session: Session, node: ModItem, path: string): SourceFile {
  return readSource(session, path) ?? session.fatal(explain.unreadableFile(path, node.span));
}

function findFile(session: Session, node: ModItem, outer: ModuleScope, folder: string): SourceFile | null {
  const { name } = node.ident;
  const paths = [`${folder}${name}.rs`, `${folder}${name}/mod.rs`];
  const files = paths.flatMap((path) => readSource(session, path) ?? []);
  if (outer.inBlock) session.report(explain.moduleInBlock(node, files.length > 0));
  else if (files.length === 1) return files[0];
  else session.report(files.length === 0 ? explain.missingModule(node, paths) : explain.ambiguousModule(node, paths));
  return null;
}

/** The path with no `.` and no `name/..`, so that a cycle is seen however it is spelled. */
function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function load(session: Session, node: ModItem, file: SourceFile, outer: ModuleScope): boolean {
  const cycleStart = outer.files.map(normalized).indexOf(normalized(file.name));
  if (cycleStart >= 0) {
    session.report(explain.circularModules(node, [...outer.files.slice(cycleStart), file.name]));
    return false;
  }
  const content = parseModuleFile(session, file);
  if (content) Object.assign(node, content, { attrs: [...node.attrs, ...content.attrs] });
  return content !== null;
}
