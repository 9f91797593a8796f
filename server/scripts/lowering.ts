/**
 * Rewrites three idioms into equivalents that V8 runs several times as fast before it has optimized a function, which is how a
 * fresh process spends most of its life. Where the types say that the subject is an array, `for (x of array)` and
 * `[a, b] = array` index it instead of using its iterator. And `{ ...a, b }` becomes a call of `Object.assign`, which gives
 * like objects one hidden class.
 */
import type { Plugin } from 'esbuild';
import ts from 'typescript';

class Lowering {
  private loops = 0;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
  ) {}

  /** With the trivia before it. */
  textOf(node: ts.Node): string {
    const trivia = this.file.text.slice(node.pos, node.getStart(this.file));
    if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer) && this.isArray(node.expression))
      return trivia + this.indexedLoop(node);
    if (ts.isArrayBindingPattern(node) && this.isArray(node) && !node.elements.some(isRest))
      return trivia + this.indexedPattern(node);
    if (ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment) && isPlainData(node))
      return trivia + this.assignment(node);
    let [text, position] = ['', node.pos];
    ts.forEachChild(node, (child) => {
      text += this.file.text.slice(position, child.pos) + this.textOf(child);
      position = child.end;
    });
    return text + this.file.text.slice(position, node.end);
  }

  private indexedLoop(loop: ts.ForOfStatement): string {
    if (loop.awaitModifier) return loop.getText(this.file);
    const [items, index] = [`items$${this.loops}`, `index$${this.loops++}`];
    const head = `let ${items} =${this.textOf(loop.expression)}, ${index} = 0; ${index} < ${items}.length; ${index}++`;
    return `for (${head}) { ${this.textOf(loop.initializer)} = ${items}[${index}];${this.textOf(loop.statement)} }`;
  }

  private indexedPattern({ elements }: ts.ArrayBindingPattern): string {
    return `{ ${elements.flatMap((element, i) => (ts.isOmittedExpression(element) ? [] : [`${i}:${this.textOf(element)}`])).join(', ')} }`;
  }

  private assignment({ properties }: ts.ObjectLiteralExpression): string {
    const sources = properties.map((property, i) => {
      if (ts.isSpreadAssignment(property)) return this.textOf(property.expression);
      const [opens, closes] = [i - 1, i + 1].map((at) => !properties[at] || ts.isSpreadAssignment(properties[at]));
      return `${opens ? '{' : ''}${this.textOf(property)}${closes ? ' }' : ''}`;
    });
    return `Object.assign(${ts.isSpreadAssignment(properties[0]) ? '{}, ' : ''}${sources.join(', ')})`;
  }

  private isArray(node: ts.Node): boolean {
    const type = this.checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).every(
      (each) => this.checker.isArrayType(each) || this.checker.isTupleType(each),
    );
  }
}

/** Not the target of an assignment, and with no accessors, which copying would call. */
const isPlainData = ({ parent, properties, pos }: ts.ObjectLiteralExpression): boolean =>
  !properties.some(ts.isAccessor) && !(ts.isBinaryExpression(parent) && parent.left.pos === pos);

const isRest = (element: ts.ArrayBindingElement): boolean => ts.isBindingElement(element) && element.dotDotDotToken !== undefined;

/** Gives the lowered TypeScript of each file that the entry points import, and nothing for any other. */
export function lowerer(entryPoints: readonly string[]): (file: string) => string | undefined {
  const program = ts.createProgram(entryPoints, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts'],
    types: [],
    module: ts.ModuleKind.Preserve,
  });
  const lowered = new Map<string, string>();
  return (name) => {
    const file = program.getSourceFile(name);
    if (file && !lowered.has(name)) lowered.set(name, new Lowering(file, program.getTypeChecker()).textOf(file));
    return lowered.get(name);
  };
}

export function lowering(entryPoints: readonly string[]): Plugin {
  const lower = lowerer(entryPoints);
  return {
    name: 'lowering',
    setup: (builder) =>
      builder.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = lower(path);
        return contents === undefined ? undefined : { contents, loader: 'ts' };
      }),
  };
}
