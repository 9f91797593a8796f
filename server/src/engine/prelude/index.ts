import type { World } from '../logic/world';
import './natives';
import { decodeWorld } from './snapshot/decode';
import { saved } from './snapshot/saved.generated';

let world: World | undefined;

/** The world in which every book starts: the files of lisp/, as the build admitted them. */
export const initialWorld = (): World => (world ??= decodeWorld(saved));
