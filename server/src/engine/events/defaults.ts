/** `acl2-defaults-table`: the settings that last to the end of a book or an `encapsulate`. */
import { TABLE } from '../logic/facts';
import { tableEntry } from '../logic/tables';
import { acl2, keyword, NIL, type Value } from '../logic/values';
import type { World, WorldReader } from '../logic/world';

export const DEFAULTS_TABLE = acl2('ACL2-DEFAULTS-TABLE');

export const setting = (name: string, world: WorldReader): Value | undefined => tableEntry(DEFAULTS_TABLE, keyword(name), world);

export const isSet = (name: string, world: WorldReader): boolean => (setting(name, world) ?? NIL) !== NIL;

export const defaultMode = (world: WorldReader): 'logic' | 'program' =>
  setting('DEFUN-MODE', world) === keyword('PROGRAM') ? 'program' : 'logic';

export const withDefaultsOf = (source: WorldReader, world: World): World =>
  world.put(TABLE, DEFAULTS_TABLE, source.get(TABLE, DEFAULTS_TABLE) ?? NIL);
