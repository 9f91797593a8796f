/** Keeps a book's text from being taken as markup. */

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}acl2\n${text}\n${fence}`;
}

export function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = text.includes('`') ? ' ' : '';
  return fence + padding + text.replace(/\s+/g, ' ') + padding + fence;
}

/** For notifications and titles, where editors turn `[text](target)` into a link and `$(name)` into an icon. */
export function plainMessage(text: string): string {
  return text.replace(/([\]$])\(/g, '$1 (');
}
