/**
 * The Common Lisp that runs inside ACL2. It lives in a package that no book can name, outside the logical world:
 * the user's book sees the same names, hints and history as at ACL2's own prompt.
 */
import { BASICS } from './basics';
import { EVENT_HOOKS } from './event-hooks';
import { EXPAND_HOOKS } from './expand-hooks';
import { NAMES } from './names';
import { PROOF_HOOKS } from './proof-hooks';
import { REQUESTS } from './requests';

export const lispString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** A string of bytes as a list of ASCII strings and codes, which reads the same under any host Lisp and locale. */
export function lispBytes(bytes: string): string {
  const pieces = bytes.match(/[\n -~]+|[^]/g) ?? [];
  return `(${pieces.map((piece) => (/^[\n -~]/.test(piece) ? lispString(piece) : piece.charCodeAt(0))).join(' ')})`;
}

/** What to type at a fresh ACL2. */
export function installation(nonce: string): string {
  const source = [`(defvar *nonce* "${nonce}")`, BASICS, EVENT_HOOKS, EXPAND_HOOKS, PROOF_HOOKS, REQUESTS, NAMES].join('');
  // The source follows the form that reads it. GCL would make a system call for each character that it read as Lisp,
  // and SBCL would take longer to compile it than it ever takes to interpret it.
  return `:q
(handler-case
    (let ((*package* (make-package "acl2-lsp" :use '("COMMON-LISP"))) (*readtable* (copy-readtable nil))
          #+sbcl (sb-ext:*evaluator-mode* :interpret)
          (text (make-string ${source.length})))
      (read-line)
      #+gcl (si::fread text 0 (length text) (two-way-stream-input-stream *terminal-io*))
      #-gcl (read-sequence text *standard-input*)
      (with-input-from-string (source text)
        (handler-bind ((warning #'muffle-warning))
          (loop for form = (read source nil) while form do (eval form)))))
  (error (condition) (format t "~%This version of ACL2 cannot be driven: ~a~%" condition) (acl2::exit-lisp 1))) ;
${source}
(acl2::lp)
`;
}

/** `body` holds only numbers, keywords, strings and lists, which read the same in every package. */
export const request = (nonce: string, id: number, body: string): string =>
  `(acl2::getenv$ '("${nonce}" ${id} ${body}) acl2::state)\n`;
