import type { Pack, PackEntry } from '../pack.ts';
import { collectPack, hasContent, refuseIfTooLarge } from '../pack.ts';
import { zipEntries } from '../zip.ts';
import { baseName, matching, tidied } from './entries.ts';

/** How deep jars may lie within jars. */
const MOST_NESTING = 4;
/** Where Fabric and Forge keep whole mods within a mod, and where a server keeps the game. */
const INNER_JAR = /^META-INF\/(jars|jarjar|versions)\/.+\.jar$/;

export type OnProgress = (doing: string, share: number) => void;

/** A pack, and whether it came inside another. */
export interface Found {
  readonly pack: Pack;
  readonly isNested: boolean;
}

/** Reads the archives and folders of one source. One that is broken or too large costs only itself. */
export class Gathering {
  readonly notices: string[] = [];
  readonly passedOver: string[] = [];
  private done = 0;

  /** `expected` is how many archives there are to open. */
  constructor(
    private readonly expected: number,
    private readonly onProgress?: OnProgress,
  ) {}

  /** A pack and all the jars within it. Rejects with a sentence if the pack itself cannot be read. */
  async withInnerJars(name: string, entries: readonly PackEntry[], depth = 0, used = { bytes: 0 }): Promise<Found[]> {
    const pack = await collectPack(name, entries);
    used.bytes += pack.files.reduce((sum, { content }) => sum + content.length, 0);
    refuseIfTooLarge(0, used.bytes);

    const found = [{ pack, isNested: depth > 0 }];
    for (const jar of matching(entries, INNER_JAR)) {
      const inner = await this.unlessBroken(`${baseName(jar.path)} in ${name}`, async () => {
        if (depth >= MOST_NESTING) throw new Error(`It lies within more than ${MOST_NESTING} other jars.`);
        used.bytes += jar.size;
        refuseIfTooLarge(0, used.bytes);
        return this.withInnerJars(baseName(jar.path), tidied(zipEntries(await jar.read())), depth + 1, used);
      });
      found.push(...inner);
    }
    return found;
  }

  /** A jar or a zip. `isQuiet` is for one that was only worth a look. */
  async archive(entry: PackEntry, isQuiet = false): Promise<Found[]> {
    const name = baseName(entry.path);
    this.onProgress?.(`Unpacking ${name}`, Math.min(1, this.done++ / this.expected));
    const noticed = this.notices.length;
    const found = await this.unlessBroken(name, async () => {
      refuseIfTooLarge(0, entry.size);
      return this.withInnerJars(name, tidied(zipEntries(await entry.read())));
    });
    if (isQuiet) this.notices.length = noticed;
    else if (found.length > 0 && !found.some(({ pack }) => hasContent(pack))) this.passedOver.push(name);
    return found;
  }

  /** A data pack, which is an archive or the files of a folder. */
  async dataPack(name: string, content: PackEntry | PackEntry[]): Promise<Pack[]> {
    const found = Array.isArray(content)
      ? await this.unlessBroken(name, () => this.withInnerJars(name, content))
      : await this.archive(content);
    return found.flatMap(({ pack }): Pack[] => (hasContent(pack) ? [{ ...pack, role: 'data' }] : []));
  }

  async unlessBroken<Value>(name: string, read: () => Promise<Value[]>): Promise<Value[]> {
    try {
      return await read();
    } catch (error) {
      this.notices.push(`${name} was left out. ${(error as Error).message}`);
      return [];
    }
  }
}
