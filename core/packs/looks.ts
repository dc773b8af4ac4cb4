import { isRecord } from '../base/plain-data.ts';
import { isPng } from '../file/text/png.ts';
import { idOf, jsonOf } from './json.ts';
import type { PackFile } from './pack.ts';
import type { PackStack } from './pack-stack.ts';

const MOST_ICON_BYTES = 65_536;

export interface Names {
  readonly items: Map<string, string>;
  readonly fluids: Map<string, string>;
  /** The id of a liquid. Where a chemical has the game's id too, they are different things, so the liquid gets another. */
  readonly liquid: (id: string) => string;
}

const NAME_KEY = /^(item|block|fluid|fluid_type|chemical|gas|slurry|pigment|infuse_type)\.([^.]+)\.(.+)$/;

/** The names in `en_us.json`, by id. An item's name wins over a block's, which a fluid's may be. */
export function readNames(stack: PackStack): Names {
  const [item, block, fluid, chemical] = [0, 1, 2, 3].map(() => new Map<string, string>());
  stack.each(/^assets\/[^/]+\/lang\/en_us\.json$/i, (file) => {
    for (const [key, text] of Object.entries(jsonOf(file))) {
      const [, kind, namespace, path] = NAME_KEY.exec(key) ?? [];
      if (!kind) continue;
      // § starts a colour code, and %s is a blank that the game fills in.
      const name = typeof text === 'string' && !/%(\d\$)?[sd]/.test(text) && text.replace(/§./g, '').trim();
      const names = kind === 'item' ? item : kind === 'block' ? block : kind.startsWith('fluid') ? fluid : chemical;
      if (name) names.set(`${namespace}:${path.replaceAll('.', '/')}`, name);
    }
  });
  const liquid = (id: string): string => (chemical.has(id) ? id.replace(':', ':liquid/') : id);
  const liquids = [...block, ...fluid].map(([id, name]) => [liquid(id), name] as const);
  return { items: new Map([...block, ...item]), fluids: new Map([...liquids, ...chemical]), liquid };
}

/** The texture of a model that is one flat layer. */
function plainTexture(model: PackFile): string | undefined {
  try {
    const { parent, textures } = jsonOf(model);
    const isFlat = /item\/(generated|handheld)$/.test(String(parent)) && isRecord(textures) && !textures.layer1;
    return isFlat ? idOf(textures.layer0) : undefined;
  } catch {
    return undefined;
  }
}

/** The PNG of each of `items` that has a plain texture. */
export function readIcons(stack: PackStack, items: Iterable<string>): Map<string, Uint8Array> {
  const files = new Map<string | undefined, PackFile>();
  for (const file of stack.files) if (file.place?.startsWith('assets/')) files.set(file.place, file);
  const icons = new Map<string, Uint8Array>();
  for (const id of items) {
    const model = files.get(`assets/${id.replace(':', '/models/item/')}.json`);
    const texture = model ? plainTexture(model) : id.replace(':', ':item/');
    const png = files.get(`assets/${texture?.replace(':', '/textures/')}.png`)?.content;
    if (typeof png === 'object' && png.length <= MOST_ICON_BYTES && isPng(png)) icons.set(id, png);
  }
  return icons;
}
