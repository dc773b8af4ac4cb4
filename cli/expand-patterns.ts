import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { convertPathToPattern, globSync } from 'tinyglobby';

/**
 * Does for `*` and `?` what the shells of Windows leave undone. A name that exists, or matches nothing, stays as it
 * is, for the reader to open or to complain of.
 */
export function expandPatterns(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (!/[*?]/.test(name) || existsSync(name)) return name;
    // Brackets are common in the names of folders, and are no wildcards on Windows.
    const pattern = name.replace(/[^*?]+/g, (literal) => convertPathToPattern(literal));
    const caseSensitiveMatch = process.platform !== 'win32';
    const found = globSync(pattern, { absolute: isAbsolute(name), expandDirectories: false, caseSensitiveMatch });
    return found.length > 0 ? found.sort() : name;
  });
}
