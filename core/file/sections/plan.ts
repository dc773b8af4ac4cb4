import { PERIODS } from '../../base/period.ts';
import { quote } from '../../base/problem.ts';
import { field } from '../../kinds/api/field.ts';
import { MOST_COST } from '../../model/plan-request.ts';
import { hooked, listOf, oneOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';

const GOOD = hooked(field.text('Good', { required: true, help: '`item` or `fluid`, a space, and a full id.' }), {
  read(raw: unknown, reading: ReadContext): unknown {
    if (typeof raw === 'string' && /^(item|fluid) [^\s:]+:\S+$/.test(raw)) return raw;
    reading.error(`${quote(String(raw))} is not a good. Write one such as "item minecraft:glass".`);
    return undefined;
  },
});

const RATE = {
  good: GOOD,
  amount: field.text('Amount', { required: true }),
  per: required(oneOf('Period', Object.keys(PERIODS))),
};

export const PLAN = field.record('Plan', {
  targets: required(listOf('Targets', RATE)),
  inputs: listOf('Inputs to make the most from', RATE),
  choices: listOf('Choices', {
    good: GOOD,
    source: field.text('Source', { help: 'The id of a recipe, or `raw`.' }),
    cost: field.number('Cost', { min: 0, max: MOST_COST }),
  }),
  banned: field.list('Banned recipes', field.text('Recipe', {})),
  withoutMods: field.list('Mods left out', field.text('Mod', {})),
  withoutTiers: field.list('Tiers left out', field.text('Tier', {})),
  fuel: field.text('Fuel', {}),
  nodes: field.list('Nodes built from it', field.text('Node', {})),
});
