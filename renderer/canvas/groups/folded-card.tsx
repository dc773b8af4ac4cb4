import type { NodeProps } from '@xyflow/react';
import { LogIn, Maximize2 } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import type { CollapsedGroup } from '../../../core/editing/scene/card.ts';
import { enterGroup, setCollapsed } from '../../state/group-actions.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { CardFace, CardSockets } from '../cards/node-card.tsx';
import type { CardNode } from '../flow-elements.ts';

/** A closed group: what goes in and comes out, its power, and its worst status. */
export function FoldedCard({ data }: NodeProps<CardNode>): ReactElement {
  const { name, folded } = data.card;
  const { group } = folded as CollapsedGroup;
  const doing =
    (action: () => void) =>
    (event: MouseEvent): void => {
      event.stopPropagation();
      action();
    };
  return (
    <>
      <div className="card-pile" />
      <CardFace card={data.card} />
      <span className="folded-buttons nodrag nokey">
        <IconButton small icon={LogIn} label={`Go inside ${name}`} onClick={doing(() => enterGroup(group.id))} />
        <IconButton
          small
          icon={Maximize2}
          label={`Expand ${name}`}
          onClick={doing(() => setCollapsed([group], false))}
        />
      </span>
      <CardSockets {...data} />
    </>
  );
}
