import type { SettingChange } from '../../core/scenario/scenario.ts';
import { edit } from '../document/document-store.ts';
import { sendToRun, useLive } from './live-store.ts';

/** A click on a switch or breaker. Before a run it edits the scenario; during one it changes that run alone. */
export function operate(change: SettingChange): void {
  if (useLive.getState().state !== 'stopped') return sendToRun({ type: 'operate', change });
  edit('Switch', (scenario) =>
    'node' in change
      ? {
          ...scenario,
          nodes: scenario.nodes.map((node) =>
            node.id === change.node ? { ...node, settings: { ...node.settings, ...change.set } } : node,
          ),
        }
      : {
          ...scenario,
          links: scenario.links.map((link) => (link.id === change.link ? { ...link, ...change.set } : link)),
        },
  );
}
