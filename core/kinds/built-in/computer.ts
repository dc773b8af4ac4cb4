import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { powerPort } from '../api/port.ts';
import { MAX_LINKS } from '../parts/common-fields.ts';
import { RULES } from '../programs/controller.ts';
import { LIFECYCLE } from '../programs/lifecycle.ts';
import { WATCH } from '../programs/monitor.ts';
import { moduleStatus } from './module.ts';

const { code, next } = LIFECYCLE;

export const computer = defineKind({
  id: 'computer',
  name: 'Computer',
  group: 'Power',
  summary: 'Runs a program while it has power',
  rule: 'A module. Its program opens on the tick after it gets power, acts at the start of each tick on what the last one left, and closes when the power goes.',
  icon: 'monitor',
  aliases: 'controller monitor terminal',
  fields: {
    program: field.reference('Program', {
      to: 'program',
      default: 'home-control',
      help: 'What it runs while it has power.',
    }),
    rules: RULES,
    watch: WATCH,
    maxLinks: MAX_LINKS,
  },
  presets: [
    { name: 'Controller', settings: { program: 'controller' } },
    { name: 'Monitor', settings: { program: 'monitor' } },
  ],
  ports: ({ maxLinks }) => [powerPort('module', maxLinks)],
  build(node, settings) {
    const { cells, power } = node;
    const life = node.cell('lifecycle', { initial: code.closed, resetBy: ['program'] });
    const process = node.program(settings.program)?.load(node, settings);

    return {
      sense() {
        const state = (cells.get(power) > 0 ? next.powered : next.unpowered)[cells.get(life)];
        cells.set(life, state);
        if (state === code.opening) process?.open?.();
        if (state === code.opening || state === code.running) process?.tick?.();
        if (state === code.closing) process?.close?.();
      },
      commands: process?.commands,
      screen: () =>
        process && cells.get(power) > 0 ? { program: settings.program, scenes: process.scenes() } : undefined,
      status: () => moduleStatus(node),
      reading: () => ({ unit: 'none', value: 0 }),
    };
  },
});
