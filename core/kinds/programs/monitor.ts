import { field } from '../api/field.ts';
import type { Surroundings } from '../api/node-builder.ts';
import type { Program } from '../api/program.ts';

export const WATCH = field.list('Watches', field.node('Node', {}), {
  help: 'What Monitor shows. With none, it shows its power network.',
});

export const monitor: Program = {
  id: 'monitor',
  name: 'Monitor',
  summary: 'Shows live readings',
  icon: 'activity',
  scenes: [
    { id: 'readings', name: 'Readings' },
    { id: 'choose', name: 'Choose', form: 'watch' },
  ],
  load(computer, settings) {
    const watch = settings.watch as readonly string[];
    let around: Surroundings | undefined;
    computer.whenBuilt((surroundings) => {
      around = surroundings;
    });
    return {
      scenes() {
        const shown = watch.length > 0 ? watch.flatMap((id) => around?.peer(id) ?? []) : (around?.network() ?? []);
        return { readings: shown.map(({ id }) => ({ node: id })) };
      },
    };
  },
};
