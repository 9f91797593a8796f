/**
 * Idioms that have a quicker equivalent where the types allow it:
 *
 * - `for (x of array)` and `[a, b] = array` index the array instead of using its iterator. The length of a `readonly` array is
 *   read once, so it must not change by another name during the loop.
 * - `{ ...a, b }` calls `Object.assign`, which gives like objects one hidden class.
 * - A literal inside another is made apart. V8 copies a flat literal quickly, but calls its runtime for a nested one.
 * - A test of something that is an object or `undefined` compares it with `undefined`.
 * - A test of a term's `kind`, or `instanceof` one of our classes, asks for a field that only that kind or class has.
 */
import ts from 'typescript';
import { isArray, isEach, isInBody, isInTarget } from './queries';
import { type Lower, withoutTrivia } from './text';

const PRIMITIVE = ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike | ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike;
const FIELD_OF_KIND: Readonly<Record<string, string>> = { call: 'fn', constant: 'value', variable: 'symbol' };

/** `undefined` if the node is none of them. */
export function lowerIdiom(node: ts.Node, checker: ts.TypeChecker, lower: Lower): string | undefined {
  const isFixed = (subject: ts.Node): boolean => isEach(checker.getTypeAtLocation(subject), (type) => !type.getProperty('push'));
  if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer) && !node.awaitModifier)
    return isArray(node.expression, checker) ? indexedLoop(node, isFixed(node.expression), lower) : undefined;
  if (ts.isArrayBindingPattern(node) && isArray(node, checker) && !node.elements.some(isRest)) return indexedPattern(node, lower);
  if (ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment) && isPlainData(node))
    return assignment(node, lower);
  if (ts.isBinaryExpression(node)) return kindTest(node, checker, lower) ?? classTest(node, checker, lower);
  return undefined;
}

/** Whether only the truth of the node is used, and it is true unless it is `undefined`. */
export function testsPresence(node: ts.Node, checker: ts.TypeChecker): boolean {
  const isValue = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isCallExpression(node);
  return isValue && isTested(node) && isEach(checker.getTypeAtLocation(node), isObjectOrUndefined);
}

/** A variable that is always true, and that neither esbuild nor V8's parser sees through. */
export const ALWAYS = 'always$';

const isLiteral = (node: ts.Node): boolean => ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);

export function isNestedLiteral(node: ts.Node): boolean {
  const { parent } = node;
  return isLiteral(node) && (isLiteral(parent) || ts.isPropertyAssignment(parent)) && isInBody(node) && !isInTarget(node);
}

function indexedLoop(loop: ts.ForOfStatement, isFixed: boolean, lower: Lower): string {
  const [items, index, count] = [`items$${loop.pos}`, `index$${loop.pos}`, `count$${loop.pos}`];
  const bound = isFixed ? `, ${count} = ${items}.length; ${index} < ${count}` : `; ${index} < ${items}.length`;
  const head = `let ${items} =${lower(loop.expression)}, ${index} = 0${bound}; ${index}++`;
  return `for (${head}) { ${lower(loop.initializer)} = ${items}[${index}];${lower(loop.statement)} }`;
}

function indexedPattern({ elements }: ts.ArrayBindingPattern, lower: Lower): string {
  return `{ ${elements.flatMap((element, i) => (ts.isOmittedExpression(element) ? [] : [`${i}:${lower(element)}`])).join(', ')} }`;
}

function assignment({ properties }: ts.ObjectLiteralExpression, lower: Lower): string {
  const sources = properties.map((property, i) => {
    if (ts.isSpreadAssignment(property)) return lower(property.expression);
    const [opens, closes] = [i - 1, i + 1].map((at) => !properties[at] || ts.isSpreadAssignment(properties[at]));
    return `${opens ? '{' : ''}${lower(property)}${closes ? ' }' : ''}`;
  });
  return `Object.assign(${ts.isSpreadAssignment(properties[0]) ? '{}, ' : ''}${sources.join(', ')})`;
}

function kindTest(
  { left, operatorToken, right }: ts.BinaryExpression,
  checker: ts.TypeChecker,
  lower: Lower,
): string | undefined {
  const operator = { '===': '!==', '!==': '===' }[operatorToken.getText()];
  if (!operator || !ts.isStringLiteral(right) || !ts.isPropertyAccessExpression(left) || left.name.text !== 'kind')
    return undefined;
  const isOfTerms = (declaration: ts.Declaration): boolean => declaration.getSourceFile().fileName.endsWith('/logic/terms.ts');
  if (left.questionDotToken || !checker.getSymbolAtLocation(left.name)?.declarations?.every(isOfTerms)) return undefined;
  return `${withoutTrivia(left, lower(left.expression))}.${FIELD_OF_KIND[right.text]} ${operator} void 0`;
}

/** Only where the type of the operand lists all that it can be. */
function classTest(
  { left, operatorToken, right }: ts.BinaryExpression,
  checker: ts.TypeChecker,
  lower: Lower,
): string | undefined {
  if (operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword) return undefined;
  const operand = checker.getTypeAtLocation(left);
  const { symbol } = checker.getTypeAtLocation(right);
  const wanted = operand.isUnion() ? operand.types.find((type) => type.isClass() && type.symbol === symbol) : undefined;
  const isListed = (type: ts.Type): boolean => (type.flags & PRIMITIVE) !== 0 || isObjectOrUndefined(type);
  if (!operand.isUnion() || !wanted || !operand.types.every(isListed)) return undefined;
  const isTelling = (field: ts.Symbol): boolean =>
    (field.flags & ts.SymbolFlags.Property) !== 0 &&
    !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeOfSymbol(field)) &&
    operand.types.every((type) => type === wanted || !checker.getPropertyOfType(checker.getApparentType(type), field.name));
  const field = wanted.getProperties().find(isTelling);
  return field && `((${withoutTrivia(left, lower(left))})?.${field.name} !== void 0)`;
}

/** Whether only the truth of the expression is used. */
function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  const isConnective = ts.isBinaryExpression(parent) && ['&&', '||'].includes(parent.operatorToken.getText());
  return (isConnective || ts.isParenthesizedExpression(parent)) && isTested(parent);
}

/** A type such as `{ length: number }` has strings in it too, so only our own classes and interfaces count. */
const isObjectOrUndefined = (type: ts.Type): boolean =>
  (type.flags & ts.TypeFlags.Undefined) !== 0 ||
  ((type.flags & ts.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference)) !== 0 &&
    !type.symbol?.declarations?.[0].getSourceFile().isDeclarationFile);

/** Not the target of an assignment, and with no accessors, which copying would call. */
const isPlainData = ({ parent, properties, pos }: ts.ObjectLiteralExpression): boolean =>
  !properties.some(ts.isAccessor) && !(ts.isBinaryExpression(parent) && parent.left.pos === pos);

const isRest = (element: ts.ArrayBindingElement): boolean => ts.isBindingElement(element) && element.dotDotDotToken !== undefined;
