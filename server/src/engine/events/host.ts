/** The engine's only view of the machine. */
import type { Encoding, TopLevelForm } from '../../syntax/forms';

export interface SourceFile {
  /** Absolute. It identifies the file. */
  readonly path: string;
  /** Where the file's relative names start. */
  readonly directory: string;
  readonly encoding: Encoding;
  readonly forms: readonly TopLevelForm[];
}

export interface BookSource extends SourceFile {
  /** The commands of its `.acl2` file that come before `certify-book`. */
  readonly portcullis?: SourceFile;
  /** ACL2 has accepted this book, so whatever the engine refuses in it is the engine's own lack. */
  readonly certified?: boolean;
  /** The `.cert` file of a certified book, with one character for each byte. */
  readonly certificate?: string;
}

export interface BookRequest {
  /** As written. `include-book` leaves out the extension and `ld` does not. */
  readonly name: string;
  readonly kind: 'include-book' | 'ld';
  /** The name of the `:dir` keyword, such as `SYSTEM`. */
  readonly dir?: string;
  readonly directory: string;
}

export interface MissingBook {
  /** A sentence for the user. */
  readonly missing: string;
  /** True when ACL2 might find it, as when the system books are not installed. */
  readonly undecided?: boolean;
}

export interface EngineHost {
  /** Gives the same object for as long as the files are unchanged. */
  readBook(request: BookRequest): BookSource | MissingBook;
  /** Asked often. Once it answers true, the work at hand throws `Interrupted`. */
  isInterrupted?(): boolean;
  /** Asked as often. It stops runaway allocation. */
  isOutOfMemory?(): boolean;
}
