import type { Program, ScreenRow } from '../api/program.ts';

export const homeControl: Program = {
  id: 'home-control',
  name: 'Home Control',
  summary: 'Lists what is on its power network, and flips it',
  icon: 'house',
  scenes: [
    { id: 'switches', name: 'Switches' },
    { id: 'network', name: 'Whole network' },
  ],
  load(computer) {
    let rows: (() => ScreenRow[]) | undefined;
    computer.whenBuilt(({ network }) => {
      rows = () => network().map(({ id, behaviour }) => ({ node: id, flippable: behaviour.toggle !== undefined }));
    });
    return {
      scenes() {
        const network = rows?.() ?? [];
        return { switches: network.filter(({ flippable }) => flippable), network };
      },
    };
  },
};
