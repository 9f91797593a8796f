/** Has each module put its classes on the roll that the worker's garbage collections need. */
import path from 'node:path';
import ts from 'typescript';

const ROLL_MODULE = path.resolve(__dirname, '../src/provers/builtin/worker/garbage.ts');

export function withClassesEnrolled(source: string): string {
  const { statements } = ts.createSourceFile('module.ts', source, ts.ScriptTarget.Latest);
  const names = statements.filter(ts.isClassDeclaration).flatMap(({ name }) => name?.text ?? []);
  if (names.length === 0) return source;
  return `${source}\nimport { classRoll } from ${JSON.stringify(ROLL_MODULE)};\nclassRoll.push(${names.join(', ')});\n`;
}
