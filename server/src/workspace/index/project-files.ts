import { readdir } from 'node:fs/promises';
import path from 'node:path';

/** Twice the whole of the community books. */
export const MOST_PROJECT_FILES = 25_000;
const MOST_FOLDERS = 20_000;

export interface ProjectFiles {
  readonly files: readonly string[];
  /** False when the folders hold more than is listed. */
  readonly complete: boolean;
}

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** The books under the folders. Hidden folders and links to folders are passed over, and so are certification's by-products. */
export async function projectFiles(folders: readonly string[], recursive = true): Promise<ProjectFiles> {
  const files: string[] = [];
  const pending = new Set(folders);
  for (const folder of pending) {
    if (files.length > MOST_PROJECT_FILES || pending.size > MOST_FOLDERS) return { files, complete: false };
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (/^(\.|node_modules$)|@(expansion|useless-runes)\.lsp$/.test(entry.name)) continue;
      if (entry.isDirectory() && recursive) pending.add(path.join(folder, entry.name));
      else if (entry.isFile() && /\.(lisp|lsp|acl2)$/.test(entry.name)) files.push(path.join(folder, entry.name));
    }
  }
  return { files, complete: true };
}
