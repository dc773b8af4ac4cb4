import { confirm } from '../core/analysis/sizing/confirm.ts';
import { existingProduction } from '../core/analysis/sizing/existing-production.ts';
import { buildFactory, tooLarge } from '../core/analysis/sizing/factory.ts';
import { type Good, goodName, idOf } from '../core/analysis/sizing/good.ts';
import { methodsToMake, RAW, sizeTo } from '../core/analysis/sizing/plan.ts';
import { readGood, readTarget } from '../core/analysis/sizing/target.ts';
import { describeConfirmation, describeProcess, planLines } from '../core/analysis/sizing/words.ts';
import { formatNumber, formatPercent } from '../core/base/format.ts';
import { suggestOrList } from '../core/base/spelling.ts';
import type { Typed } from '../core/base/typed-number.ts';
import { placeMissing } from '../core/editing/layout/layout.ts';
import { embedPacks } from '../core/file/embed.ts';
import { writeScenario } from '../core/file/write.ts';
import { catalogOf } from '../core/model/catalog/catalog.ts';
import { overPacks } from '../core/model/catalog/layers.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { writeUserFile } from '../system/user-files.ts';
import { EXIT } from './failure.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { formatTable } from './table.ts';

export interface SizeOptions extends PackOption {
  readonly raw?: readonly string[];
  readonly use?: readonly string[];
  readonly fuel?: string;
  readonly out?: string;
}

const BLANK: Scenario = { format: 'tickworks', version: 1, nodes: [], links: [], events: [], checks: [] };

function sure<Value>(typed: Typed<Value>): Value {
  if (!typed.ok) throw new Error(typed.reason);
  return typed.value;
}

export async function size(text: string, file: string | undefined, options: SizeOptions): Promise<void> {
  const packs = await packsOf(options);
  const scenario = overPacks(file === undefined ? BLANK : await openScenario(file, packs), packs);
  const [catalog, survey] = [catalogOf(scenario), existingProduction(scenario)];
  const target = sure(readTarget(text, catalog));
  const choices = new Map<Good, string>(options.raw?.map((name) => [sure(readGood(name, catalog)), RAW]));
  for (const pair of options.use ?? []) {
    const [name, way = ''] = pair.split('=');
    const good = sure(readGood(name, catalog));
    const known = methodsToMake(good, survey, catalog).map(({ id }) => id);
    if (!known.includes(way)) {
      throw new Error(`No recipe "${way}" makes ${goodName(good, catalog)}.${suggestOrList(way, known)}`);
    }
    choices.set(good, way);
  }
  const fuel = options.fuel === undefined ? undefined : idOf(sure(readGood(options.fuel, catalog, ['item'])));
  const sizing = sizeTo(scenario, { ...target, choices, fuel }, survey);
  if (!sizing.ok) throw new Error(sizing.reason);

  const { plan } = sizing;
  const steps = formatTable(
    [{ title: 'Count', alignRight: true }, { title: 'Busy', alignRight: true }, { title: 'Recipe' }, { title: 'Does' }],
    plan.processes.map((step) => [
      formatNumber(step.count),
      formatPercent(step.busy.div(step.count).valueOf()),
      step.method.id,
      describeProcess(step, catalog),
    ]),
  );
  const lines = formatTable(
    [{ title: 'Role' }, { title: 'What' }, { title: 'Amount', alignRight: true }],
    planLines(plan, target.per, catalog).map(({ role, name, figure }) => [role, name, figure]),
  );
  process.stdout.write(`${steps}\n\n${lines}\n\n`);

  const obstacle = tooLarge(plan);
  if (obstacle && options.out !== undefined) throw new Error(`${options.out} was not written. ${obstacle}`);
  if (obstacle) return void process.stdout.write(`Not simulated. ${obstacle}\n`);
  const factory = embedPacks(buildFactory(scenario, plan), packs);
  const confirmation = confirm(factory, plan);
  process.stdout.write(`${describeConfirmation(plan, confirmation, target.per)}\n`);
  if (confirmation.verdict === 'short') process.exitCode = EXIT.checkFailed;
  if (options.out !== undefined) await writeUserFile(options.out, writeScenario(placeMissing(factory)));
}
