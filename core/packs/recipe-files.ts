import type { PackStack, StackedFile } from './pack-stack.ts';

const RECIPE_FILE = /(?:^|\/)data\/([^/]+)\/recipes?\/(.+)\.json$/i;

export interface NamedFile {
  readonly file: StackedFile;
  /** The recipe's id, not yet checked. */
  readonly name: string;
}

/**
 * The recipe files that count, in load order; the others are listed as skipped. A later file of the same id hides an
 * earlier one. An export is all there is, and each recipe in it is credited to the mod that first had it.
 */
export function recipeFiles(stack: PackStack): NamedFile[] {
  const winners = new Map<string, StackedFile>();
  const skip = (file: StackedFile, reason: string): void => void file.summary.skipped.push({ file: file.path, reason });
  const exported = new Map<string, StackedFile>();

  for (const file of stack.files) {
    const match = RECIPE_FILE.exec(file.place ?? file.path);
    if (!match) continue;
    const name = `${match[1]}:${match[2]}`;
    const earlier = winners.get(name);
    if (!file.place) skip(file, 'It is in an overlay or an optional pack within this one.');
    else if (file.role === 'export') exported.set(name, file);
    else {
      if (earlier)
        skip(earlier, `It is replaced by ${earlier.summary === file.summary ? file.path : file.summary.name}.`);
      winners.delete(name);
      winners.set(name, file);
    }
  }
  if (exported.size === 0) return [...winners].map(([name, file]) => ({ name, file }));

  for (const [name, file] of winners) {
    if (!exported.has(name)) skip(file, 'It is not in the KubeJS export: a script or a load condition removed it.');
  }
  return [...exported].map(([name, file]) => ({
    name,
    file: { ...file, summary: (winners.get(name) ?? file).summary },
  }));
}
