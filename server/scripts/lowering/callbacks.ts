/**
 * Turns a call such as `items.some((item) => ...)` into a call of a function of the module, which holds the loop and the arrow's
 * body, and takes the variables that the arrow uses as arguments. That spares a closure, a call for each item, and the heap
 * object in which the caller would keep those variables.
 *
 * An arrow stays if it uses a variable that is assigned anywhere, or that is declared after it.
 */
import ts from 'typescript';
import type { Inliner } from './inlining';
import { isArray, isAssigned, isInBody, symbolOf } from './queries';
import { descendantsOf, type Lower } from './text';

interface Loop {
  /** Of `result$`. Without one it is the call's second argument, and the arrow's first. */
  readonly start?: string;
  readonly step: (value: string) => string;
  readonly isBackward?: true;
  readonly visitsHoles?: true;
}

const FIND: Loop = { start: 'void 0', step: (value) => `if (${value}) return item$;`, visitsHoles: true };
const REDUCE: Loop = { step: (value) => `result$ = ${value};` };

const LOOPS: ReadonlyMap<string, Loop> = new Map<string, Loop>([
  ['some', { start: 'false', step: (value) => `if (${value}) return true;` }],
  ['every', { start: 'true', step: (value) => `if (!${value}) return false;` }],
  ['find', FIND],
  ['findLast', { ...FIND, isBackward: true }],
  ['findIndex', { start: '-1', step: (value) => `if (${value}) return index$;`, visitsHoles: true }],
  ['forEach', { start: 'void 0', step: (value) => `${value};` }],
  ['map', { start: 'items$.slice()', step: (value) => `result$[index$] = ${value};` }],
  ['filter', { start: '[]', step: (value) => `if (${value}) result$.push(item$);` }],
  [
    'flatMap',
    {
      start: '[]',
      step: (value) => `const part$ = ${value};
        if (!Array.isArray(part$)) result$.push(part$);
        else for (let at$ = 0; at$ < part$.length; at$++) if (part$[at$] !== void 0 || at$ in part$) result$.push(part$[at$]);`,
    },
  ],
  ['reduce', REDUCE],
  ['reduceRight', { ...REDUCE, isBackward: true }],
]);

const LOCAL_KINDS = ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Class | ts.SymbolFlags.Enum;

const isThis = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;

const bindsThis = (node: ts.Node): boolean => (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isClassLike(node);

/** What has a meaning only where it stands. */
const isRooted = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.SuperKeyword ||
  ts.isPrivateIdentifier(node) ||
  ts.isMetaProperty(node) ||
  (ts.isIdentifier(node) && node.text === 'arguments');

const isScope = (node: ts.Node): boolean =>
  ts.isBlock(node) ||
  ts.isCaseBlock(node) ||
  ts.isCatchClause(node) ||
  ts.isFunctionLike(node) ||
  ts.isIterationStatement(node, false);

const isLocal = (declaration: ts.Node): boolean => ts.findAncestor(declaration.parent, isScope) !== undefined;

export class CallbackLifter {
  private readonly functions = new Map<ts.Node, string>();
  private assigned: Set<ts.Symbol | undefined> | undefined;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
    private readonly inliner: Inliner,
    private readonly lowerAny: Lower,
  ) {}

  /** `undefined` for a node that lifting leaves as it is. */
  lower(node: ts.Node): string | undefined {
    if (ts.isCallExpression(node)) return this.liftedCall(node);
    if (isThis(node)) return this.thisAt(node);
    if (!ts.isReturnStatement(node) || !this.functions.has(ts.findAncestor(node, ts.isFunctionLike)!)) return undefined;
    return `{ value$ = (${node.expression ? this.lowerAny(node.expression) : 'void 0'}); break body$; }`;
  }

  /** What must follow the lowered file. */
  declarations(): string {
    return ['', ...this.functions.values()].join('\n');
  }

  private thisAt(node: ts.Node): string {
    return ts.findAncestor(node, (each) => this.functions.has(each) || (bindsThis(each) && 'quit')) ? 'this$' : 'this';
  }

  private liftedCall(call: ts.CallExpression): string | undefined {
    const { expression: method } = call;
    const [arrow, ...others] = call.arguments;
    if (!ts.isPropertyAccessExpression(method) || !arrow || !ts.isArrowFunction(arrow) || arrow.modifiers) return undefined;
    const loop = LOOPS.get(method.name.text);
    if (!loop || ts.isOptionalChain(call) || !isInBody(call) || !isArray(method.expression, this.checker)) return undefined;
    const given = loop.start === undefined ? ['result$'] : [];
    const values = [...given, 'item$', 'index$', 'items$'];
    const isPlain = arrow.parameters.every(({ initializer, dotDotDotToken }) => !initializer && !dotDotDotToken);
    const fits = others.length === given.length && !others.some(ts.isSpreadElement) && isPlain;
    const used = fits ? this.variablesUsedBy(arrow) : undefined;
    if (!used) return undefined;
    const name = `${method.name.text}$${arrow.pos}`;
    // From here on, the arrow's `return` and `this` are lowered as a lifted one's.
    this.functions.set(arrow, '');
    const body = this.inliner.withVariables(() => this.bodyOf(loop, arrow, values));
    this.functions.set(arrow, `function ${name}(${['items$', ...given, ...used].join()}) ${body}`);
    const passed = used.map((variable) => (variable === 'this$' ? this.thisAt(call) : variable));
    return `${name}(${[...[method.expression, ...others].map(this.lowerAny), ...passed].join()})`;
  }

  private bodyOf({ start, step, isBackward, visitsHoles }: Loop, arrow: ts.ArrowFunction, values: readonly string[]): string {
    const range = isBackward
      ? 'let index$ = items$.length - 1; index$ >= 0; index$--'
      : 'let index$ = 0, count$ = items$.length; index$ < count$; index$++';
    const body = this.lowerAny(arrow.body);
    return `{
      ${start === undefined ? '' : `const result$ = ${start};`}
      for (${range}) {
        const item$ = items$[index$];
        ${visitsHoles ? '' : 'if (item$ === void 0 && !(index$ in items$)) continue;'}
        ${arrow.parameters.map(({ name }, i) => `let ${this.lowerAny(name)} = ${values[i]};`).join('')}
        ${ts.isBlock(arrow.body) ? `let value$; body$: ${body} ${step('value$')}` : step(`(${body})`)}
      }
      return result$;
    }`;
  }

  /** Those of the functions around the arrow; `undefined` if passing their values would not do. */
  private variablesUsedBy(arrow: ts.ArrowFunction): string[] | undefined {
    const { checker, file } = this;
    this.assigned ??= new Set(descendantsOf(file).flatMap((node) => (isAssigned(node) ? [symbolOf(node, checker)] : [])));
    const used = new Set<string>();
    for (const node of descendantsOf(arrow)) {
      if (isRooted(node)) return undefined;
      if (isThis(node) && ts.findAncestor(node, (each) => each === arrow || (bindsThis(each) && 'quit'))) used.add('this$');
      const symbol = ts.isIdentifier(node) ? symbolOf(node, checker) : undefined;
      const declaration = symbol && symbol.flags & LOCAL_KINDS ? symbol.valueDeclaration : undefined;
      if (declaration?.getSourceFile() !== file || !isLocal(declaration)) continue;
      if (declaration.pos >= arrow.pos && declaration.end <= arrow.end) continue;
      const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
      if (whole.end > arrow.pos || this.assigned.has(symbol)) return undefined;
      used.add(symbol!.name);
    }
    return [...used];
  }
}
