import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { groupName, groupTreeOf } from '../../../../core/model/group-tree.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { useEnteredGroup } from '../../../state/document/entered-group.ts';
import { enterGroup } from '../../../state/group-actions.ts';
import { Button } from '../../../ui/button.tsx';
import './group-path.css';

/** While a group is entered: the way in from the whole factory, each step of which leads back out. */
export function GroupPath(): ReactElement | null {
  const { id } = useEnteredGroup();
  const tree = useDocument(({ scenario }) => groupTreeOf(scenario));
  const [entered, ...outer] = tree.outwards(tree.group(id));
  if (!entered) return null;
  return (
    <nav className="group-path" aria-label="Inside a group">
      {[undefined, ...outer.reverse()].map((group) => (
        <Button key={group?.id ?? ''} look="small" onClick={() => enterGroup(group?.id)}>
          {group ? groupName(group) : 'Whole factory'}
          <ChevronRight size={14} aria-hidden />
        </Button>
      ))}
      <b aria-current="location">{groupName(entered)}</b>
    </nav>
  );
}
