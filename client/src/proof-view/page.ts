/** The proof view's document. It holds none of a book's text, and may load nothing but our script and style sheet. */
import { randomBytes } from 'node:crypto';

export function pageHtml(script: string, styleSheet: string): string {
  const nonce = randomBytes(16).toString('base64');
  const attribute = (address: string): string => address.replace(/["&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>ACL2 Proof</title>
    <link nonce="${nonce}" rel="stylesheet" href="${attribute(styleSheet)}">
    <script nonce="${nonce}" defer src="${attribute(script)}"></script>
  </head>
  <body></body>
</html>`;
}
