/** What the lowerings ask about a node. */
import ts from 'typescript';

export const isEach = (type: ts.Type, test: (part: ts.Type) => boolean): boolean =>
  (type.isUnion() ? type.types : [type]).every(test);

export const isArray = (node: ts.Node, checker: ts.TypeChecker): boolean =>
  isEach(checker.getTypeAtLocation(node), (type) => checker.isArrayType(type) || checker.isTupleType(type));

export const isBody = (node: ts.Node): boolean =>
  node.parent !== undefined && ts.isFunctionLike(node.parent) && (node.parent as ts.FunctionLikeDeclaration).body === node;

/** Not in a default value or a field's initializer, which have no variables of their own. */
export const isInBody = (node: ts.Node): boolean =>
  ts.findAncestor(node, (each) => isBody(each) || ((ts.isFunctionLike(each) || ts.isClassLike(each)) && 'quit')) !== undefined;

/** Of the value that a name stands for, wherever that is declared. */
export function symbolOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol =
    ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What may stand between a variable and the assignment that sets it. */
const PATTERN_PARTS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ParenthesizedExpression,
  ts.SyntaxKind.NonNullExpression,
  ts.SyntaxKind.AsExpression,
  ts.SyntaxKind.ArrayLiteralExpression,
  ts.SyntaxKind.ObjectLiteralExpression,
  ts.SyntaxKind.PropertyAssignment,
  ts.SyntaxKind.ShorthandPropertyAssignment,
  ts.SyntaxKind.SpreadElement,
  ts.SyntaxKind.SpreadAssignment,
]);

/** Whether the node is a name that is given a value there, other than by its declaration. */
export const isAssigned = (node: ts.Node): boolean => ts.isIdentifier(node) && isInTarget(node);

/** Whether the node is, or is part of, what an assignment sets. */
export function isInTarget(node: ts.Node): boolean {
  const target = ts.findAncestor(node, ({ parent }) => !PATTERN_PARTS.has(parent.kind))!;
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === target && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  return (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) && parent.initializer === target;
}
