import { Layers } from 'lucide-react';
import { lookOf } from '../../../../core/editing/scene/node-looks.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import { groupName, groupTreeOf } from '../../../../core/model/group-tree.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { goTo } from '../../../canvas/focus.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { enterGroup, setCollapsed } from '../../../state/group-actions.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { counted } from '../../../ui/counted.ts';
import { KindIcon } from '../../../ui/kind-icon.tsx';
import { toast } from '../../../ui/toast-store.ts';
import { ChoiceMark } from '../gestures/choice-mark.tsx';
import { choiceFinder } from '../gestures/node-choices.ts';
import { placeChoice } from '../gestures/placing.ts';
import type { Choice } from './search-dialog.tsx';

/** Every node and group. Going to a node expands the group that hides it. */
export function findChoices(): Choice[] {
  const scenario = currentScenario();
  const { nodes, groups = [] } = scenario;
  const tree = groupTreeOf(scenario);
  const ofNodes = nodes.map((node): Choice => {
    const { title, icon } = lookOf(node, catalogOf(scenario), currentRegistry());
    const [group] = tree.around(node.id);
    const detail = [node.label && node.label !== title && title, group && `in ${groupName(group)}`]
      .filter(Boolean)
      .join(' ');
    return {
      name: node.label || title,
      words: `${node.id} ${detail}`,
      mark: () => <KindIcon icon={icon} size={16} />,
      detail,
      note: node.id,
      choose(): void {
        enterGroup(undefined);
        setCollapsed(
          tree
            .around(node.id)
            .filter(({ collapsed }) => collapsed)
            .reverse(),
          false,
        );
        goTo({ nodes: [node.id] });
      },
    };
  });
  const ofGroups = groups.map(
    (group): Choice => ({
      name: groupName(group),
      mark: () => <Layers size={16} aria-hidden />,
      detail: `Group of ${counted(tree.nodesIn(group).length, 'node')}`,
      choose: () => goTo({ nodes: tree.nodesIn(group) }),
    }),
  );
  return [...ofNodes, ...ofGroups];
}

/** What can be added. A node goes to `at`, or else near the middle of the view. */
export function addChoices(at: Position | undefined): (query: string) => Choice[] {
  const find = choiceFinder(currentScenario());
  return (query) =>
    find(query).map((choice) => ({
      name: choice.name,
      mark: () => <ChoiceMark choice={choice} />,
      get detail(): string {
        return choice.detail;
      },
      choose(): void {
        const refusal = placeChoice(choice, at);
        if (refusal) toast(refusal, 'warning');
        goTo(useSelection.getState());
      },
    }));
}
