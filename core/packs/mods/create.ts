import type { MachineType } from '../../model/catalog/machine-type.ts';
import type { RecipeRotation } from '../../model/catalog/rotation-pace.ts';
import { ticksAtSpeed, USUAL_SPEED } from '../../model/catalog/rotation-pace.ts';
import { kept, times } from '../formats/amounts.ts';
import { craftingBody } from '../formats/crafting.ts';
import type { RecipeBody, RecipeFormat } from '../formats/format.ts';
import { NOT_A_MACHINE } from '../formats/format.ts';
import { RecipeFile } from '../formats/recipe-file.ts';
import { isTool, withRemainders } from '../formats/remainders.ts';
import { idOf, listed, namespaceOf, record } from '../json.ts';
import { Skip } from '../pack.ts';
import type { ModSupport } from './mod-support.ts';
import { machinesOf } from './mod-support.ts';

const MOD = 'create';

const HEAT_NOTES = new Map([
  ['heated', 'It needs a fuelled blaze burner under the basin.'],
  ['superheated', 'It needs a blaze burner that burns blaze cake.'],
]);

/** By name: the types that it runs, its stress for each rpm, and the rest. */
const MACHINES = machinesOf(MOD, [
  ['Millstone', 'milling', { stress: 4, pace: 'millstone' }],
  ['Crushing Wheels', 'crushing milling', { stress: 16, pace: 'crusher' }],
  ['Mechanical Press', 'pressing compacting', { stress: 8, pace: 'press' }],
  ['Mechanical Mixer', 'mixing', { stress: 4, pace: 'mixer', leastSpeed: 30 }],
  ['Mechanical Saw', 'cutting minecraft:stonecutting', { stress: 4, pace: 'saw' }],
  ['Deployer', 'deploying item_application sandpaper_polishing', { stress: 4, pace: 'deployer' }],
  ['Encased Fan', 'splashing haunting', { stress: 2, lanes: 16 }],
  ['Spout', 'filling', { pace: 'spout' }],
  ['Item Drain', 'emptying', { pace: 'spout' }],
  ['Mechanical Crafters', 'mechanical_crafting', { stress: 2, pace: 'crafter' }],
  ['Assembly Line', 'sequenced_assembly', { stress: 0 }],
]);

const FAN_TICKS = 150;

function machineFor(type: string): MachineType | undefined {
  return MACHINES.find(({ runs }) => runs.includes(type));
}

function timed(type: string, rotation?: RecipeRotation): Pick<RecipeBody, 'ticks' | 'rotation'> {
  return { ticks: ticksAtSpeed(USUAL_SPEED, machineFor(type)?.pace, rotation) ?? FAN_TICKS, rotation };
}

function processing(file: RecipeFile): RecipeBody {
  const work = file.whole('processing_time', 0, 0);
  const inputs = file.inputs(file.need('ingredients'), 'mixed');
  const keepsHeld = file.get('keep_held_item') === true;
  if (/:(deploying|item_application)$/.test(file.type) && inputs[1] && (keepsHeld || isTool(inputs[1]))) {
    inputs[1] = kept(inputs[1]);
  }
  return {
    ...timed(file.type, work > 0 ? { work } : undefined),
    note: HEAT_NOTES.get(String(file.get('heat_requirement'))),
    inputs,
    outputs: file.outputs(file.need('results'), 'mixed'),
  };
}

const inBasin: RecipeFormat = (file) => withRemainders(processing(file), file.context);

const mechanicalCrafting: RecipeFormat = (file) => {
  const body = craftingBody(file);
  return withRemainders({ ...body, ...timed(file.type, { stress: 2 * body.inputs.length }) }, file.context);
};

/** The whole line is one recipe. A step's first ingredient is the unfinished item, and the rest go in on each pass. */
const assembly: RecipeFormat = (file) => {
  const loops = file.whole('loops', 5);
  const steps = listed(file.need('sequence')).map((raw) => {
    const json = record(raw, 'A step');
    const step = new RecipeFile(json, idOf(json.type), file.context);
    const machine = machineFor(step.type);
    if (!machine?.pace) throw new Skip(`The step ${step.type} is not modelled.`);
    return { pace: machine.pace, stress: machine.stress ?? 0, added: processing(step).inputs.slice(1) };
  });
  file.ignore('transitional_item');

  const results = file.loaded(file.need('results')).map((raw) => file.weighed(raw, 'item'));
  const allWeight = results.reduce((sum, { chance = 1 }) => sum + chance, 0);
  if (results.some(({ chance = 1 }) => chance <= 0)) throw new Skip('A result has a weight of 0 or less.');
  const added = steps.flatMap((step) => step.added);
  return {
    ...timed(file.type, {
      steps: steps.map(({ pace }) => pace),
      loops,
      stress: steps.reduce((sum, { stress }) => sum + stress, 0),
    }),
    inputs: [
      file.input(file.need('ingredient')),
      ...added.map((entry) => (entry.chance === 0 ? entry : times(entry, loops))),
    ],
    outputs: results.flatMap(({ entries, chance = 1 }) =>
      entries.map((entry) => ({ ...entry, chance: chance / allWeight })),
    ),
  };
};

export const create: ModSupport = {
  id: MOD,
  formats: {
    ...Object.fromEntries(
      MACHINES.flatMap(({ runs }) => runs)
        .filter((type) => namespaceOf(type) === MOD)
        .map((type) => [type, processing]),
    ),
    'create:mixing': inBasin,
    'create:compacting': inBasin,
    'create:mechanical_crafting': mechanicalCrafting,
    'create:sequenced_assembly': assembly,
    toolbox_dyeing: NOT_A_MACHINE,
    item_copying: NOT_A_MACHINE,
  },
  machines: () => MACHINES,
};
