/**
 * Replaces each call of a function or method that is tagged `@inline` by its body, as one expression.
 *
 * The body may hold constants, expressions, `if` and `return`, but no loop or function. Its parameters and constants become
 * variables of the caller, and the names of its module are imported under aliases. A tagged method must not be overridden.
 */
import ts from 'typescript';
import { isBody, isInBody, symbolOf } from './queries';
import { descendantsOf, type Lower, withLoweredChildren, withoutTrivia } from './text';

type Inlinable = (ts.FunctionDeclaration | ts.MethodDeclaration | ts.ArrowFunction) & { readonly body: ts.ConciseBody };

/** The variables that stand for the names of the body that is being written out. `this` is under `undefined`. */
type Frame = Map<ts.Symbol | undefined, string>;

function inlinableAt(declaration: ts.Node | undefined): Inlinable | undefined {
  if (!declaration || !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'inline')) return undefined;
  const fn = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return fn && (ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn) || ts.isArrowFunction(fn))
    ? (fn as Inlinable)
    : undefined;
}

function cannotInline(node: ts.Node): never {
  throw new Error(`An @inline function of ${node.getSourceFile().fileName} cannot hold this: ${node.getText()}`);
}

const statementsOf = (statement: ts.Statement | undefined): readonly ts.Statement[] =>
  !statement ? [] : ts.isBlock(statement) ? statement.statements : [statement];

const nameOf = (declaration: ts.Declaration): string => ts.getNameOfDeclaration(declaration)!.getText();

const isExported = (declaration: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;

/** Not a global, which has the same name in every caller. */
const isOwnVariable = (symbol: ts.Symbol | undefined): boolean =>
  symbol?.valueDeclaration?.getSourceFile().isDeclarationFile === false &&
  (symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Class)) !== 0;

export class Inliner {
  private frame: Frame | undefined;
  /** Of the calling function's variables, how many are in use, and the most that ever were. */
  private variables = { used: 0, most: 0 };
  private readonly imports = new Map<string, string>();

  constructor(
    private readonly file: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
    private readonly lowerAny: Lower,
  ) {}

  /** `undefined` for a node that inlining leaves as it is. */
  lower(node: ts.Node): string | undefined {
    if (ts.isCallExpression(node)) return this.inlinedCall(node);
    if (this.frame) return this.renamed(node, this.frame);
    if (!ts.isFunctionLike(node)) return undefined;
    return withoutTrivia(
      node,
      withLoweredChildren(node, (child) =>
        isBody(child) ? this.withVariables(() => this.lowerAny(child), ts.isBlock(child)) : this.lowerAny(child),
      ),
    );
  }

  /** What must follow the lowered file: its imports for the bodies of others, and its exports for its own. */
  linkage(): string {
    const used = descendantsOf(this.file)
      .flatMap((node) => inlinableAt(node) ?? [])
      .flatMap(({ body }) => descendantsOf(body).filter(ts.isIdentifier))
      .flatMap((name) => this.moduleLevelDeclaration(name) ?? []);
    const hidden = [...new Set(used)].filter(
      (declaration) => declaration.getSourceFile() === this.file && !isExported(declaration),
    );
    return [
      '',
      ...[...this.imports].map(([source, alias]) => `import ${source.replace('$alias', alias)};`),
      ...hidden.map((declaration) => `export { ${nameOf(declaration)} };`),
    ].join('\n');
  }

  /** Gives the body of a function, with the variables that the calls inlined by `write` need. */
  withVariables(write: () => string, isBlock = true): string {
    const outer = this.variables;
    this.variables = { used: 0, most: 0 };
    const text = write();
    const names = Array.from({ length: this.variables.most }, (_, i) => `$${i}`).join();
    this.variables = outer;
    if (!names) return text;
    return isBlock ? `${text.slice(0, -1)};var ${names};}` : `{ var ${names}; return (${text}); }`;
  }

  private inlinedCall(call: ts.CallExpression): string | undefined {
    const callee = inlinableAt(symbolOf(call.expression, this.checker)?.valueDeclaration);
    if (!callee || ts.isOptionalChain(call) || call.arguments.some(ts.isSpreadElement) || !isInBody(call)) return undefined;
    const [outer, { used }] = [this.frame, this.variables];
    const frame: Frame = new Map();
    const steps = ts.isMethodDeclaration(callee)
      ? [this.assign(undefined, this.lowerAny((call.expression as ts.PropertyAccessExpression).expression), frame)]
      : [];
    callee.parameters.forEach((parameter, i) => {
      if (parameter.initializer || parameter.dotDotDotToken) cannotInline(parameter);
      steps.push(this.bind(parameter.name, i < call.arguments.length ? this.lowerAny(call.arguments[i]) : 'void 0', frame));
    });
    this.frame = frame;
    steps.push(ts.isBlock(callee.body) ? this.valueOf(callee.body.statements, frame) : this.lowerAny(callee.body));
    [this.frame, this.variables.used] = [outer, used];
    return `(${steps.join(', ')})`;
  }

  private valueOf([first, ...rest]: readonly ts.Statement[], frame: Frame): string {
    if (!first) return 'void 0';
    if (ts.isReturnStatement(first)) return first.expression ? `(${this.lowerAny(first.expression)})` : 'void 0';
    let step: string;
    if (ts.isIfStatement(first)) {
      const [then, otherwise] = [first.thenStatement, first.elseStatement].map(statementsOf);
      const choice = (last: readonly ts.Statement[]): string =>
        `((${this.lowerAny(first.expression)}) ? ${this.valueOf(then, frame)} : ${this.valueOf(last, frame)})`;
      if (then.some(ts.isReturnStatement)) return choice([...otherwise, ...rest]);
      step = descendantsOf(first).some(ts.isReturnStatement) ? cannotInline(first) : choice(otherwise);
    } else if (ts.isVariableStatement(first)) {
      const [{ name, initializer }, another] = first.declarationList.declarations;
      step = initializer && !another ? this.bind(name, this.lowerAny(initializer), frame) : cannotInline(first);
    } else step = ts.isExpressionStatement(first) ? this.lowerAny(first.expression) : cannotInline(first);
    return `(${step}, ${this.valueOf(rest, frame)})`;
  }

  private bind(name: ts.BindingName, value: string, frame: Frame): string {
    return ts.isIdentifier(name) ? this.assign(symbolOf(name, this.checker), value, frame) : cannotInline(name);
  }

  private assign(symbol: ts.Symbol | undefined, value: string, frame: Frame): string {
    frame.set(symbol, `$${this.variables.used++}`);
    this.variables.most = Math.max(this.variables.most, this.variables.used);
    return `${frame.get(symbol)} = (${value})`;
  }

  private renamed(node: ts.Node, frame: Frame): string | undefined {
    if (ts.isFunctionLike(node)) cannotInline(node);
    if (ts.isTypeNode(node)) return 'any';
    if (node.kind === ts.SyntaxKind.ThisKeyword) return frame.get(undefined) ?? cannotInline(node);
    if (ts.isShorthandPropertyAssignment(node)) return `${node.name.text}: ${this.renamed(node.name, frame) ?? node.name.text}`;
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
    const declaration = this.moduleLevelDeclaration(node);
    if (declaration) return this.aliasOf(declaration);
    const symbol = symbolOf(node, this.checker);
    const variable = symbol && frame.get(symbol);
    return variable ?? (isOwnVariable(symbol) ? cannotInline(node) : undefined);
  }

  /** A file imports from itself too, since the caller may have a name that hides the module's. */
  private aliasOf(declaration: ts.Declaration): string {
    const source = `{ ${nameOf(declaration)} as $alias } from ${JSON.stringify(declaration.getSourceFile().fileName)}`;
    if (!this.imports.has(source)) this.imports.set(source, `${nameOf(declaration)}$${this.imports.size}`);
    return this.imports.get(source)!;
  }

  private moduleLevelDeclaration(node: ts.Node): ts.Declaration | undefined {
    const declaration = symbolOf(node, this.checker)?.valueDeclaration;
    if (!declaration || ts.isSourceFile(declaration) || declaration.getSourceFile().isDeclarationFile) return undefined;
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    return ts.isSourceFile(statement.parent) ? declaration : undefined;
  }
}
