import { type Answer, answerOf } from '../core/analysis/sizing/answer.ts';
import { buildList, buildListCsv } from '../core/analysis/sizing/build-list.ts';
import { tooLarge } from '../core/analysis/sizing/factory.ts';
import { sizeTo } from '../core/analysis/sizing/plan.ts';
import { tryPlan } from '../core/analysis/sizing/trial.ts';
import { verdictOn } from '../core/analysis/sizing/words.ts';
import { formatNumber, formatPercent } from '../core/base/format.ts';
import { placeMissing } from '../core/editing/layout/layout.ts';
import { writeScenario } from '../core/file/write.ts';
import { overPacks } from '../core/model/catalog/layers.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { writeUserFile } from '../system/user-files.ts';
import { bundledSolver } from './bundled-solver.ts';
import { EXIT } from './failure.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { requestOf, type SteeringOptions } from './size-request.ts';
import { formatTable, printable } from './table.ts';

export interface SizeOptions extends PackOption, SteeringOptions {
  readonly out?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

const BLANK: Scenario = { format: 'tickworks', version: 1, nodes: [], links: [], events: [], checks: [] };

function answerText({ steps, lines, missing, assumed }: Answer, verdict: string): string {
  const machines = formatTable(
    [
      { title: 'Count', alignRight: true },
      { title: 'Busy', alignRight: true },
      { title: 'Machine' },
      { title: 'Does' },
      { title: 'Recipe' },
    ],
    steps.map(({ count, busy, machine, does, recipe }) => [
      formatNumber(count),
      formatPercent(busy),
      machine,
      does,
      recipe,
    ]),
  );
  const goods = formatTable(
    [{ title: 'Role' }, { title: 'What' }, { title: 'Amount', alignRight: true }],
    lines.map(({ role, name, figure }) => [role, name, figure]),
  );
  const remarks = [
    ...assumed.map(({ tag, name }) => `The tag ${tag} has no members, and was taken to mean ${name}.`),
    ...missing.map(({ reason }) => `Missing: ${reason}`),
    verdict,
  ];
  return `${machines}\n\n${goods}\n\n${remarks.map(printable).join('\n')}\n`;
}

export async function size(text: string, file: string | undefined, options: SizeOptions): Promise<void> {
  const packs = await packsOf(options);
  const scenario = overPacks(file === undefined ? BLANK : await openScenario(file, packs), packs);
  const request = requestOf(text, options, scenario);
  const sizing = sizeTo(scenario, request, await bundledSolver());
  if (!sizing.ok) throw new Error(sizing.reason);

  const { plan } = sizing;
  const obstacle = tooLarge(plan);
  if (obstacle && options.out !== undefined) throw new Error(`${options.out} was not written. ${obstacle}`);
  const trial = obstacle ? undefined : tryPlan(plan);
  const [{ per }] = request.targets;
  const answer = answerOf(plan, per);
  const verdict = trial
    ? verdictOn(plan, trial.confirmation, per)
    : { isGreen: false, text: `Not simulated. ${obstacle}` };
  if (options.json) {
    const outcome = { confirmed: verdict.isGreen, text: verdict.text, run: trial?.confirmation ?? null };
    process.stdout.write(`${JSON.stringify({ ...outcome, ...answer, buildList: buildList(answer) }, null, 2)}\n`);
  } else process.stdout.write(options.csv ? buildListCsv(buildList(answer)) : answerText(answer, verdict.text));
  if (trial?.confirmation.verdict === 'short') process.exitCode = EXIT.checkFailed;
  if (trial && options.out !== undefined) await writeUserFile(options.out, writeScenario(placeMissing(trial.factory)));
}
