/** The XDOC library builds its topics from parts of ACL2's state that we lack. No proof depends on them, so they are left out. */
import { isPackage } from '../logic/packages';
import { elements, listOf, type Cons } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { heads } from './gaps';
import { lisp } from './lisp';

const TOPICS = heads('DEFXDOC DEFXDOC+');
const SECTIONS = heads('DEFSECTION DEFSECTION-PROGN');
const TEXT_KEYWORDS = elements(lisp`(:parents :short :long :pkg :extension :autodoc)`);

/** A macro call without the documentation that it asks for. */
export function withoutDocumentation(call: Cons, world: WorldReader): Cons {
  if (!(TOPICS.has(call.car) || SECTIONS.has(call.car)) || !isPackage('XDOC', world)) return call;
  if (TOPICS.has(call.car)) return lisp`(value-triple :invisible)` as Cons;
  const parts = elements(call);
  const kept = parts.filter((part, i) => !TEXT_KEYWORDS.includes(part) && !TEXT_KEYWORDS.includes(parts[i - 1]));
  return kept.length === parts.length ? call : (listOf(kept) as Cons);
}
