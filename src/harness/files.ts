import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export function relativePath(from: string, file: string): string {
  return path.relative(from, file).replaceAll(path.sep, '/');
}

/** A path as results and messages show it. */
export function shownPath(file: string): string {
  return relativePath(process.cwd(), file) || '.';
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

export function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}

export function isSystemError(thrown: unknown): thrown is NodeJS.ErrnoException {
  return thrown instanceof Error && 'syscall' in thrown;
}

/** Node's message less its code and call: "no such file or directory". */
export function reasonOf(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message.split('\n')[0];
}

/** Reads UTF-8, or UTF-16 with a byte-order mark, which is what `>` writes in Windows PowerShell. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return bytes.toString();
}

export function readIfPresent(file: string): string | null {
  return statSync(file, { throwIfNoEntry: false }) ? readText(file) : null;
}

export const DRAFT_EXTENSION = '.spanwise-draft';

/** A name for the next content of `file`, on the same file system and with the same neighbours. */
export function draftPath(file: string): string {
  // The global is loaded on first use, and an import would be at every start.
  return path.join(path.dirname(file), crypto.randomUUID() + DRAFT_EXTENSION);
}

/** Whenever the process dies, the file is whole: old or new. A symbolic link stays one. */
export function writeAtomically(file: string, text: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) {
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    writeFileSync(file, text);
    return;
  }
  const target = existing ? realpathSync(file) : file;
  const draft = draftPath(target);
  try {
    writeFileSync(draft, text, { flag: 'wx', flush: true, mode: existing?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
