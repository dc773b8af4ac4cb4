import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import type { Settings } from '../../model/scenario.ts';
import type { Behaviour } from './behaviour.ts';
import type { Fields, ValuesOf } from './field.ts';
import type { NodeBuilder } from './node-builder.ts';
import type { Port } from './port.ts';

/** The library's sections, in order. */
export const KIND_GROUPS = ['Power', 'Energy', 'Fluid', 'Heat', 'Rotation', 'Items', 'Transport', 'General'] as const;

/** A mistake that no single field can see. */
export interface SettingFault {
  readonly setting: string;
  readonly message: string;
}

interface Preset {
  readonly name: string;
  readonly settings: Settings;
}

/** Marks a node as furnace-like, which gets it heat ports by fallback. It must have a store named `heat`. */
interface Firebox {
  /** Heat per tick, with every one of its `count` at work. */
  readonly burn: number;
  /** A second name by which the heat blacklist may know it. */
  readonly variant?: string;
}

/** What a node makes, as far as its settings tell. @internal */
export interface Production {
  /** It gives this item or fluid without end. */
  readonly endless?: { readonly medium: 'item' | 'fluid'; readonly id: string };
  /** It runs these recipes, which are as its named machine makes them. */
  readonly recipes?: readonly Recipe[];
  readonly overclockers?: number;
  /** Crafts that one of its machines works on at once. */
  readonly lanes?: number;
  /** The name of the mod's generator or boiler that it is. */
  readonly generator?: string;
  /** It is this variant of furnace, and runs every recipe of the type that it `cooks`. */
  readonly variant?: string;
  readonly cooks?: string;
}

/** One kind of node. The library, the inspector, validation, the JSON Schema and the reference page derive from it. */
export interface Kind<Of extends Fields = Fields> {
  readonly id: string;
  readonly name: string;
  readonly group: (typeof KIND_GROUPS)[number];
  /** A few words for the library. */
  readonly summary: string;
  /** Other things that people call it, by which a search finds it. */
  readonly aliases?: string;
  /** What it does on each tick, for the reference page. */
  readonly rule: string;
  /** The name of a Lucide icon. */
  readonly icon: string;
  readonly fields: Of;
  readonly presets?: readonly Preset[];
  /** `storage` sends last and is served last. It, or a `buffer`, is the reserve of a `hub` that it is linked both ways with. */
  readonly flowRole?: 'hub' | 'storage' | 'buffer';
  /** The energy on its links goes into items or comes out of them: it is neither made nor used here. @internal */
  readonly chargesItems?: boolean;
  /** @internal */
  production?(settings: ValuesOf<Of>, catalog: Catalog): Production;
  ports?(settings: ValuesOf<Of>, catalog: Catalog): readonly Port[];
  firebox?(settings: ValuesOf<Of>, catalog: Catalog): Firebox;
  faults?(settings: ValuesOf<Of>, catalog: Catalog): readonly SettingFault[];
  /** Claims the node's state and returns what it does. Runs whenever the graph or a setting changes. */
  build(node: NodeBuilder, settings: ValuesOf<Of>): Behaviour;
}

/** Gives `ports` and `build` the settings' types. */
export function defineKind<const Of extends Fields>(kind: Kind<Of>): Kind {
  return kind as unknown as Kind;
}
