/** Decides which prover the settings mean. This is the only place that may let the installed ACL2 start. */
import type { Settings } from '../../../shared/src/settings';
import { findAcl2, namedSystemBooks, systemBooksDirectory } from './books';
import type { Prover } from './prover';

export interface ChosenProver {
  readonly name: Prover['name'];
  /** The installed ACL2, when it was chosen and found. */
  readonly executable?: string;
  readonly systemBooks?: string;
  /** Why this prover and no other, in words for the user. */
  readonly reason: string;
}

const NOT_FOUND =
  'ACL2 was not found: put acl2 on the PATH, or name it in the ACL2 environment variable or the acl2.executable setting.';

export function chooseProver(settings: Settings): ChosenProver {
  const mayBeInstalled = settings.prover === 'auto' || settings.prover === 'acl2';
  const isNeeded = mayBeInstalled || namedSystemBooks(settings.systemBooks) === undefined;
  const executable = isNeeded ? findAcl2(settings.trusted ? settings.executable : undefined) : undefined;
  const systemBooks = systemBooksDirectory({ setting: settings.systemBooks, executable });
  const builtin = (reason: string): ChosenProver => ({ name: 'builtin', systemBooks, reason });
  if (settings.prover === 'none') return { name: 'none', systemBooks, reason: 'Static checks only.' };
  if (settings.prover === 'builtin') return builtin('The builtin prover, as the setting acl2.prover says.');
  if (!settings.trusted) return builtin('The builtin prover: the installed ACL2 starts only in a trusted workspace.');
  if (executable !== undefined) return { name: 'acl2', executable, systemBooks, reason: `The installed ACL2: ${executable}` };
  if (settings.prover === 'acl2') return { name: 'acl2', systemBooks, reason: NOT_FOUND };
  return builtin('The builtin prover: no installed ACL2 was found.');
}
