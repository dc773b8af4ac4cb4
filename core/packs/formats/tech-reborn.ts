import { type Entries, isRecord } from '../../base/plain-data.ts';
import type { ContainerDefinition, FluidEntry, ItemEntry } from '../../model/catalog/catalog-data.ts';
import { idOf, listed, onlyKeys, record, whole } from '../json.ts';
import { Skip } from '../pack.ts';
import { gridInputs } from './crafting.ts';
import { COMMON_KEYS, type RecipeFormat } from './format.ts';
import { buckets, ingredient, isEmptyRecord, result } from './stacks.ts';

/** The game keeps a cell's fluid in item data. Here each filled cell is an item of its own. */
export const CELL: ContainerDefinition = {
  empty: 'techreborn:cell',
  full: 'techreborn:cell/{namespace}/{path}',
  amount: 1,
};

const NOT_MODELLED = new Map([
  ['techreborn:fusion_reactor', 'A fusion reactor’s start-up energy and output are not modelled.'],
  ['techreborn:scrapbox', 'A scrap box gives one of many results at random, which is not modelled.'],
  ['techreborn:recycler', 'The recycler takes any item, by a rule that is not in the pack.'],
]);

/** How many of each unit make a bucket. A bare number is in mB. */
const PER_BUCKET = new Map([
  ['buckets', 1],
  ['droplets', 81_000],
  ['value', 81_000],
]);

/** A cell whose data is only its fluid, in any version's spelling. */
function cell(json: Entries): ItemEntry | undefined {
  const base = isRecord(json.base) ? json.base.item : json.base;
  if ((json.holder ?? base ?? json.item ?? json.id) !== CELL.empty) return undefined;
  const data = 'holder' in json ? { fluid: json.fluid } : (json.nbt ?? json.components ?? {});
  const [[key, fluid] = ['fluid', 'empty'], ...more] =
    data === 'empty' || data === 'null' ? [] : Object.entries(Object(data));
  if (more.length > 0 || !/^(techreborn:)?fluid$/.test(key)) return undefined;
  if (!/^fabric:(nbt|components)$/.test(String(json['fabric:type'] ?? 'fabric:nbt'))) return undefined;
  const spelling = 'holder' in json ? ['holder', 'fluid'] : ['item', 'id', 'base', 'nbt', 'components'];
  onlyKeys(json, [...spelling, 'count', 'fabric:type', 'strict']);
  const id = idOf(fluid);
  const item = id === 'minecraft:empty' ? CELL.empty : `${CELL.empty}/${id.replace(':', '/')}`;
  return { item, count: whole(json.count ?? 1, 'count') };
}

function input(raw: unknown): ItemEntry {
  if (!isRecord(raw)) return ingredient(raw);
  const count = whole(raw.count ?? 1, 'count');
  const wrapped = isRecord(raw.ingredient) && cell(raw.ingredient);
  if (!wrapped) return cell(raw) ?? ingredient(raw, count, ['count']);
  onlyKeys(raw, ['ingredient', 'count']);
  return { ...wrapped, count };
}

function fluidId(raw: unknown): string {
  if (!isRecord(raw)) return idOf(raw);
  onlyKeys(raw, isEmptyRecord(raw.components) ? ['fluid', 'components'] : ['fluid']);
  return idOf(raw.fluid);
}

function tank(raw: unknown, isOld: boolean): FluidEntry {
  const json = record(raw, 'The tank');
  onlyKeys(json, ['fluid', 'amount']);
  const fluid = fluidId(json.fluid);
  if (isOld && !isRecord(json.amount)) return { fluid, amount: buckets(json.amount, 1000) };
  const [[unit, amount] = [''], ...more] = isRecord(json.amount) ? Object.entries(json.amount) : [];
  const perBucket = PER_BUCKET.get(unit);
  if (!perBucket || more.length > 0) throw new Skip('The unit of the tank’s amount is not clear.');
  return { fluid, amount: buckets(amount, perBucket) };
}

export const fluidGenerators: RecipeFormat = {
  types: /^techreborn:(thermal|gas|diesel|semi_fluid|plasma)_generator$/,
  read(json) {
    onlyKeys(json, [...COMMON_KEYS, 'fluid', 'power']);
    return { fuel: { id: fluidId(json.fluid), fuelEnergy: whole(json.power, 'power') * 1000 } };
  },
};

export const rollingMachine: RecipeFormat = {
  types: /^techreborn:rolling_machine$/,
  read(json) {
    const grid = record(json.shaped ?? json, '"shaped"');
    const gridKeys = ['pattern', 'key', 'result'];
    const unused = ['ingredients', 'results', 'outputs'].filter((key) => listed(json[key]).length === 0);
    onlyKeys(json, [...COMMON_KEYS, 'power', 'time', ...unused, ...(grid === json ? gridKeys : ['shaped'])]);
    if (grid !== json) onlyKeys(grid, [...COMMON_KEYS, ...gridKeys]);
    if (json.time === undefined) throw new Skip('Its time and energy are in the mod’s settings, not in the pack.');
    const [ticks, energy] = [whole(json.time, 'time'), whole(json.power, 'power')];
    return { ticks, energy, inputs: gridInputs(grid), outputs: [result(grid.result)] };
  },
};

export const techReborn: RecipeFormat = {
  types: /^techreborn:/,
  read(json, type) {
    const reason = NOT_MODELLED.get(type);
    if (reason) throw new Skip(reason);
    const [products, fluid] = ['outputs' in json ? 'outputs' : 'results', 'tank' in json ? 'tank' : 'fluid'];
    // `heat` says what the blast furnace must be built of. It is not used up.
    onlyKeys(json, [...COMMON_KEYS, 'power', 'time', 'heat', 'ingredients', products, fluid]);
    const tanks = fluid in json ? [tank(json[fluid], fluid === 'tank')] : [];
    const fillsTank = type === 'techreborn:fluid_replicator';
    if (tanks.length > 0 && !fillsTank && !/:industrial_(grinder|sawmill)$/.test(type)) {
      throw new Skip('It is not clear whether this machine fills or drains its tank.');
    }
    const made = listed(json[products]).map((raw) => (isRecord(raw) && cell(raw)) || result(raw));
    return {
      ticks: whole(json.time, 'time'),
      energy: whole(json.power, 'power', 0),
      inputs: [...listed(json.ingredients).map(input), ...(fillsTank ? [] : tanks)],
      outputs: [...made, ...(fillsTank ? tanks : [])],
    };
  },
};
