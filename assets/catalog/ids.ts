import { fullId } from '../../core/base/id.ts';

/** Full ids from a list of short ones that white space separates. */
export function ids(list: string): string[] {
  return list.trim().split(/\s+/).map(fullId);
}
