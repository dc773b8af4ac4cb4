import { SearchList } from '../../../ui/search-list.tsx';
import { ChoiceMark } from './choice-mark.tsx';
import { choiceFinder } from './node-choices.ts';
import './gestures.css';
import { ViewportPortal } from '@xyflow/react';

import { Popover } from 'radix-ui';
import { type MouseEvent, type ReactElement, useMemo } from 'react';
import { create } from 'zustand';
import { anchorOf } from '../../../../core/editing/scene/geometry.ts';
import { curveBetween } from '../../../../core/editing/scene/route.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { WireLine } from '../../../canvas/wires/wire-line.tsx';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import type { DraggedLink } from './joining.ts';
import type { NodeChoice } from './node-choices.ts';
import { placeChoice } from './placing.ts';

interface Request {
  /** A flow position. */
  readonly at: Position;
  readonly loose?: DraggedLink;
}

const useRequest = create<{ request?: Request }>(() => ({}));

/** Asks which node to add at a flow position. Given a link, it lists only those that fit, and connects the choice. */
export function openNodeSearch(at: Position, loose?: DraggedLink): void {
  useRequest.setState({ request: { at, loose } });
}

function close(): void {
  useRequest.setState({ request: undefined });
}

useDocument.subscribe(({ scenario }, before) => {
  if (scenario !== before.scenario) close();
});

export function searchOnDoubleClick({ target, clientX: x, clientY: y }: MouseEvent): void {
  if ((target as Element).matches('.react-flow__pane')) openNodeSearch(canvasApi.toFlowPosition({ x, y }));
}

function promptFor(loose: DraggedLink | undefined): string {
  if (!loose) return 'Add a node';
  const { medium, direction } = loose.socket.port;
  if (direction === 'both') return `Link ${loose.card.name} to…`;
  const cargo = medium === 'item' ? 'items' : medium;
  return direction === 'in' ? `Get ${cargo} from…` : `Send ${cargo} to…`;
}

function Choices({ at, loose }: Request): ReactElement {
  const find = useMemo(() => choiceFinder(currentScenario(), loose), [loose]);
  const nothing =
    find('').length === 0 ? 'This port can take no more links.' : `No node ${loose ? 'that fits ' : ''}matches.`;
  const choose = (choice: NodeChoice): void => {
    close();
    const refused = placeChoice(choice, at, loose);
    if (refused !== undefined) toast(refused, 'warning');
  };
  return (
    <SearchList label={promptFor(loose)} nothing={nothing} find={find} pick={choose}>
      {(choice) => (
        <>
          <ChoiceMark choice={choice} />
          <span className="choice-words">
            <span>{choice.name}</span>
            <small className="muted">{choice.detail}</small>
          </span>
        </>
      )}
    </SearchList>
  );
}

/** The search, and the link that waits for its outcome. */
export function NodeSearch(): ReactElement | undefined {
  const request = useRequest((state) => state.request);
  if (!request) return undefined;
  const { at, loose } = request;
  const start = loose && anchorOf(loose.card, loose.socket);
  const leftwards = start !== undefined && at.x < start.x;
  return (
    <Popover.Root open onOpenChange={close}>
      <ViewportPortal>
        {loose && start && (
          <svg className="gesture-marks" aria-hidden="true">
            <g className="wire link-preview" data-medium={loose.socket.port.medium} data-state="flowing">
              <WireLine
                medium={loose.socket.port.medium}
                path={curveBetween(start, { ...at, side: leftwards ? 'right' : 'left' }).path}
              />
            </g>
          </svg>
        )}
        <Popover.Anchor style={{ position: 'absolute', left: at.x, top: at.y }} />
      </ViewportPortal>
      <Popover.Portal>
        <Popover.Content
          className="popover node-search"
          aria-label="Add a node"
          side={leftwards ? 'left' : 'right'}
          align="start"
          alignOffset={-20}
          collisionPadding={8}
        >
          <Choices {...request} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
