import { readScenario } from '../../../../core/file/read.ts';
import type { Scenario, ScenarioNode } from '../../../../core/model/scenario.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';

export const LAMP = 'lamp';

/** A lamp and nothing to light it. */
export function tutorialScenario(): Scenario {
  const lamp = { id: LAMP, kind: 'sink', label: 'Lamp', position: { x: 360, y: 0 }, settings: { rate: 4 } };
  const read = readScenario(
    JSON.stringify({ format: 'tickworks', version: 1, name: 'First light', nodes: [lamp] }),
    registryOptions,
  );
  if (!read.ok) throw new Error(read.problems[0].message);
  return read.scenario;
}

export const TASKS = ['place', 'link', 'run', 'why', 'fix'] as const;
export type TutorialTask = (typeof TASKS)[number] | 'lost' | 'done';

export const TASK_WORDS: Readonly<Record<TutorialTask, { title: string; text: string }>> = {
  place: {
    title: 'Place a generator',
    text: 'This lamp needs energy. Click Generator in the library on the left, or drag it in beside the lamp.',
  },
  link: {
    title: 'Link it to the lamp',
    text: 'Drag from the yellow diamond on the generator to the one on the lamp. By keyboard, select the generator and press C.',
  },
  run: { title: 'Run it', text: 'Press Run at the top, or Space. Twenty ticks pass each second.' },
  why: { title: 'Ask why', text: 'The lamp is starved. No need to guess: click Why? on its card.' },
  fix: {
    title: 'Fix the cause',
    text: 'Read the answer, low on the right: the generator has no fuel. Click the generator, and under Fuel choose Coal. Leave it running.',
  },
  lost: { title: 'The lamp is gone', text: 'Undo brings it back.' },
  done: {
    title: 'The lamp is lit',
    text: 'Place, link, run, ask why, fix: every factory is built that way. Keep building, or try a lesson.',
  },
};

export interface Progress {
  readonly scenario: Scenario;
  readonly tick: number;
  readonly hasAsked: boolean;
  readonly isLit: boolean;
}

function isGenerator(node: ScenarioNode): boolean {
  const kind = currentRegistry().kind(node.kind);
  return kind?.group === 'Energy' && 'fuel' in kind.fields;
}

/** The first thing that is left to do. It is read from the factory, so undoing and working ahead both just work. */
export function nextTask({ scenario: { nodes, links }, tick, hasAsked, isLit }: Progress): TutorialTask {
  if (!nodes.some(({ id }) => id === LAMP)) return 'lost';
  const isLinked = links.some(({ to }) => to === LAMP);
  if (isLinked && isLit) return 'done';
  if (!nodes.some(isGenerator)) return 'place';
  if (!isLinked) return 'link';
  if (tick === 0) return 'run';
  return hasAsked ? 'fix' : 'why';
}
