import type { LucideIcon } from 'lucide-react';
import { PlugZap, Wheat } from 'lucide-react';
import { feedMissing, powerAll } from '../../../core/editing/connect.ts';
import { groupTreeOf } from '../../../core/model/group-tree.ts';
import { canvasApi } from '../../canvas/canvas-api.ts';
import type { Command } from '../../commands/command.ts';
import { applyEdit } from '../../state/document/apply-edit.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { useEnteredGroup } from '../../state/document/entered-group.ts';
import { currentRegistry } from '../../state/registry.ts';
import { useSelection } from '../../state/selection-store.ts';
import { counted } from '../../ui/counted.ts';
import { toast } from '../../ui/toast-store.ts';

/** It works on the selection, or with none on all that is shown. */
function connecting(id: string, label: string, icon: LucideIcon, shortcut: string, connect: typeof powerAll): Command {
  return {
    id,
    label,
    icon,
    menu: 'Edit',
    group: 'build',
    shortcuts: [shortcut],
    teacherOnly: true,
    enabled: () => currentScenario().nodes.length > 0,
    run(): void {
      const before = currentScenario();
      const [{ nodes }, tree] = [useSelection.getState(), groupTreeOf(before)];
      const entered = tree.group(useEnteredGroup.getState().id);
      const ids = nodes.size === 0 && entered ? new Set(tree.nodesIn(entered)) : nodes;
      const refusal = applyEdit(label, (scenario) => connect(scenario, ids, currentRegistry()));
      const added = currentScenario()
        .nodes.slice(before.nodes.length)
        .map((node) => node.id);
      const links = counted(currentScenario().links.length - before.links.length, 'link');
      toast(refusal ?? `Added ${links}${added.length > 0 ? ` and ${counted(added.length, 'node')}` : ''}.`);
      canvasApi.bringIn(added);
    },
  };
}

export const CONNECT_COMMANDS: readonly Command[] = [
  connecting('power-all', 'Power All', PlugZap, 'Shift+P', powerAll),
  connecting('feed-missing', 'Feed What Is Missing', Wheat, 'Shift+F', feedMissing),
];
