import fc from 'fast-check';
import { MEDIA } from '../../base/medium.ts';
import * as edits from '../../editing/edits.ts';
import type { Field, Fields } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import { referable } from '../../kinds/api/references.ts';
import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { Scenario } from '../../model/scenario.ts';

const IDS = ['a', 'b', 'a->b', 'b#2', '__proto__', 'constructor', '<img onerror=x>', '7'];
const id = fc.constantFrom(...IDS);
const words = fc.string({ unit: 'binary', maxLength: 6 });

/** Values as a user might give them: most are right, some are not. */
function anyValue(described: Field): fc.Arbitrary<unknown> {
  switch (described.type) {
    case 'flag':
      return fc.boolean();
    case 'whole':
    case 'number':
      return fc.constantFrom(0, -0, 1, 2, 3, 12, '40k', '5', -1, 2.5);
    case 'fluidAmount':
      return fc.constantFrom(0, 1, 0.1, '1/3', '250mb', '1,5', '1 1/2', 20);
    case 'choice':
      return fc.constantFrom(...described.choices.map(({ value }) => value));
    case 'item':
      return fc.constantFrom('Coal', 'charcoal', 'iron_ore');
    case 'fluid':
      return fc.constantFrom('water', 'LAVA');
    case 'filter':
      return fc.subarray(['coal', '#planks', 'water']);
    case 'reference': {
      const named = referable(described.to, catalogOf({}), builtInRegistry).slice(0, 8);
      return fc.constantFrom('nothing', ...named.map((entry) => entry.id));
    }
    case 'fluidProperties':
      return fc.constant({ temperature: '350,5' });
    case 'record':
      return fc.record(
        Object.fromEntries(Object.entries(described.fields).map(([key, each]) => [key, anyValue(each)])),
      );
    case 'list':
      return fc.array(anyValue(described.of), { maxLength: 2 });
    case 'perMedium':
      return fc.oneof(...Object.values(described.cases).map(anyValue));
    default:
      return id;
  }
}

function anyChange(fields: Fields) {
  const entries = Object.entries(fields).map(([key, each]) => fc.tuple(fc.constant(key), fc.option(anyValue(each))));
  if (entries.length === 0) return fc.constant({});
  return fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 2 }).map(Object.fromEntries);
}

const CHANGES = new Map(builtInRegistry.kinds.map((kind) => [kind.id, anyChange(kind.fields)]));
const LINK_CHANGE = anyChange(LINK_FIELDS);

/** Makes one random edit. A refused edit leaves the scenario as it was. */
export function randomEdit(scenario: Scenario, seed: number): Scenario {
  let draws = 0;
  const draw = <Value>(arbitrary: fc.Arbitrary<Value>) =>
    fc.sample(arbitrary, { seed: seed * 31 + draws++, numRuns: 1, unbiased: true })[0];
  const pick = <Value>(list: readonly Value[]) => list[draw(fc.nat()) % list.length];
  const kept = (edit: edits.Edit) => (edit.ok ? edit.scenario : scenario);
  const [node, link] = [pick(scenario.nodes), pick(scenario.links)];
  const add = () => kept(edits.addNode(scenario, { id: draw(id), kind: pick(builtInRegistry.kinds).id }));
  if (scenario.nodes.length < 5) return add();
  const set = () => draw(CHANGES.get(node.kind) ?? fc.constant({}));
  const tick = 1 + (draw(fc.nat()) % 3);
  const connect = () => {
    const ends = { from: node.id, to: pick(scenario.nodes).id };
    return MEDIA.map((carries) => kept(edits.addLink(scenario, { ...ends, carries }))).find((s) => s !== scenario);
  };
  const append = (key: 'events' | 'checks', entry: object) =>
    kept(edits.setTopLevel(scenario, { [key]: [...scenario[key], entry] }));
  const steps = [
    add,
    connect,
    connect,
    connect,
    () => kept(edits.setNodeSettings(scenario, [node.id], set())),
    () => kept(edits.setNodeSettings(scenario, [node.id, pick(scenario.nodes).id], set())),
    () => kept(edits.setNodeSettings(scenario, [node.id], { carries: pick(MEDIA) })),
    () => link && kept(edits.setLinkSettings(scenario, [link.id], draw(LINK_CHANGE))),
    () => append('events', { tick, node: node.id, set: set() }),
    () => link && append('events', { tick, link: link.id, set: draw(LINK_CHANGE) }),
    () => append('checks', { tick, path: ['nodes', node.id, 'status'], equals: 'idle' }),
    () => edits.removeParts(scenario, tick === 1 ? { nodes: [node.id] } : { links: link ? [link.id] : [] }),
    () => edits.moveNodes(scenario, new Map([[node.id, { x: draw(fc.double()), y: -0 }]])),
    () => edits.labelNode(scenario, node.id, draw(words)),
    () => kept(edits.setTopLevel(scenario, { name: draw(words), heatBlacklist: tick === 1 ? ['furnace'] : null })),
  ];
  return pick(steps)() ?? scenario;
}
