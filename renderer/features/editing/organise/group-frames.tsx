import { ViewportPortal } from '@xyflow/react';
import { BookmarkPlus, LogIn, Minimize2, Pencil, Ungroup } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import { moveNodes } from '../../../../core/editing/edits.ts';
import type { GroupFrame } from '../../../../core/editing/scene/backdrop.ts';
import { overlaps } from '../../../../core/editing/scene/geometry.ts';
import { groupName, groupTreeOf } from '../../../../core/model/group-tree.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { rebuildScene, useCanvas } from '../../../canvas/canvas-store.ts';
import { byId } from '../../../state/document/by-id.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import { enterGroup, setCollapsed } from '../../../state/group-actions.ts';
import { select } from '../../../state/selection-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { followDrag } from './follow-drag.ts';
import { renameGroup, ungroup, useRenaming } from './group-edits.ts';
import { saveGroup } from './saved-groups.ts';
import { TextInPlace } from './text-in-place.tsx';

/** More than this would only be a haze. */
const MOST_FRAMES = 100;

function dragMembers(press: PointerEvent, members: readonly string[]): void {
  const ids = new Set(members);
  const drop = (by: Position): void => {
    const nodes = byId(currentScenario().nodes);
    const moved = members.flatMap((id): [string, Position][] => {
      const from = nodes.get(id)?.position;
      return from ? [[id, { x: from.x + by.x, y: from.y + by.y }]] : [];
    });
    edit('Move', (scenario) => moveNodes(scenario, new Map(moved)));
    select({ nodes: moved.map(([id]) => id) });
    rebuildScene();
  };
  followDrag(press, (by) => rebuildScene({ ids, by }), drop);
}

function Frame({ frame: { group, x, y, width, height } }: { frame: GroupFrame }): ReactElement {
  const renaming = useRenaming(({ id }) => id === group.id);
  const name = groupName(group);
  const rename = (): void => useRenaming.setState({ id: group.id });
  return (
    <section className="group-frame" aria-label={name} style={{ left: x, top: y, width, height }}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: buttons and the arrow keys do the same. */}
      <header
        className="nopan nokey"
        tabIndex={-1}
        onPointerDown={(press) => dragMembers(press, groupTreeOf(currentScenario()).nodesIn(group))}
        onDoubleClick={rename}
      >
        {renaming ? (
          <TextInPlace label="Group name" text={name} onDone={(text) => renameGroup(group, text)} />
        ) : (
          <span title={name}>{name}</span>
        )}
        <IconButton small icon={Minimize2} label={`Collapse ${name}`} onClick={() => setCollapsed([group], true)} />
        <IconButton small icon={LogIn} label={`Go inside ${name}`} onClick={() => enterGroup(group.id)} />
        <IconButton small icon={Pencil} label={`Rename ${name}`} onClick={rename} />
        <IconButton small icon={BookmarkPlus} label={`Save ${name} to the library`} onClick={() => saveGroup(group)} />
        <IconButton small icon={Ungroup} label={`Ungroup ${name}`} onClick={() => ungroup([group])} />
      </header>
    </section>
  );
}

/** The frames of the open groups near the view. */
export function GroupFrames(): ReactElement {
  const frames = useCanvas(({ scene }) => scene.frames);
  const area = useCanvas(({ detail }) => detail.area);
  const near = frames.filter((frame) => overlaps(frame, area)).slice(0, MOST_FRAMES);
  return (
    <ViewportPortal>
      {near.map((frame) => (
        <Frame key={frame.group.id} frame={frame} />
      ))}
    </ViewportPortal>
  );
}
