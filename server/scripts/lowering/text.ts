import ts from 'typescript';

/** The new text of a node, with the trivia before it. */
export type Lower = (node: ts.Node) => string;

export function withLoweredChildren(node: ts.Node, lower: Lower): string {
  const source = node.getSourceFile().text;
  let [text, position] = ['', node.pos];
  ts.forEachChild(node, (child) => {
    text += source.slice(position, child.pos) + lower(child);
    position = child.end;
  });
  return text + source.slice(position, node.end);
}

/** For a node whose trivia has been written already. */
export const withoutTrivia = (node: ts.Node, text: string): string => text.slice(node.getStart() - node.pos);

export function descendantsOf(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const each of found) ts.forEachChild(each, (child) => void found.push(child));
  return found;
}
