/** Where books are on disk, and what comes before them. Nothing here starts ACL2. */
export { readBookFile } from './book-file';
export { findAcl2 } from './executable';
export { type IncludeDirectories, resolveFile, resolveInclude } from './includes';
export { type Portcullis, portcullisCandidates, portcullisOf } from './portcullis';
export { namedSystemBooks, systemBooksDirectory, type SystemBooksSources } from './system-books';
