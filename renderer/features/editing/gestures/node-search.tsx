import './gestures.css';
import { ViewportPortal } from '@xyflow/react';
import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type MouseEvent, type ReactElement, useMemo, useState } from 'react';
import { create } from 'zustand';
import { builtInRegistry } from '../../../../core/kinds/built-in/index.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { KindBadge } from '../../../ui/kind-badge.tsx';
import { toast } from '../../../ui/toast-store.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { anchorOf } from '../../../canvas/scene/geometry.ts';
import { curveBetween } from '../../../canvas/scene/route.ts';
import { WireLine } from '../../../canvas/wires/wire-line.tsx';
import type { LooseLink } from './joining.ts';
import { choicesFor, type NodeChoice, searchChoices } from './node-choices.ts';
import { placeChoice } from './placing.ts';

const MAX_LISTED = 80;

interface Request {
  /** A flow position. */
  readonly at: Position;
  readonly loose?: LooseLink;
}

const useRequest = create<{ request?: Request }>(() => ({}));

/** Asks which node to add at a flow position. Given a link, it lists only those that fit, and connects the choice. */
export function openNodeSearch(at: Position, loose?: LooseLink): void {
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

function promptFor(loose: LooseLink | undefined): string {
  if (!loose) return 'Add a node';
  const { medium, direction } = loose.socket.port;
  if (direction === 'both') return `Link ${loose.card.name} to…`;
  const cargo = medium === 'item' ? 'items' : medium;
  return direction === 'in' ? `Get ${cargo} from…` : `Send ${cargo} to…`;
}

function Choices({ at, loose }: Request): ReactElement {
  const [query, setQuery] = useState('');
  const all = useMemo(() => choicesFor(currentScenario(), loose), [loose]);
  const found = searchChoices(all, query);
  const choose = (choice: NodeChoice): void => {
    close();
    const refused = placeChoice(choice, at, loose);
    if (refused !== undefined) toast(refused, 'warning');
  };
  return (
    <Command shouldFilter={false} label={promptFor(loose)} loop>
      <div className="box">
        <Search size={14} aria-hidden />
        <Command.Input value={query} onValueChange={setQuery} placeholder={promptFor(loose)} />
      </div>
      <Command.List>
        {found.slice(0, MAX_LISTED).map((choice) => {
          const kind = builtInRegistry.kind(choice.node.kind);
          const key = String(all.indexOf(choice));
          return (
            <Command.Item key={key} value={key} className="option" onSelect={() => choose(choice)}>
              {kind && <KindBadge kind={kind} />}
              <span className="choice-words">
                <span>{choice.name}</span> <small className="muted">{choice.detail}</small>
              </span>
            </Command.Item>
          );
        })}
        <Command.Empty className="option muted">
          {all.length === 0 ? 'This port can take no more links.' : `No node ${loose ? 'that fits ' : ''}matches.`}
        </Command.Empty>
      </Command.List>
      {found.length > MAX_LISTED && <p className="option muted">Type to search {found.length - MAX_LISTED} more</p>}
    </Command>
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
