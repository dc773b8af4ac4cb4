import { ArrowUpToLine } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { pointAlong, type Route } from '../../../../core/editing/scene/route.ts';
import { isUsedFirst, rivalsOf, toggleUseFirst } from '../../../../core/editing/use-first.ts';
import type { ScenarioLink } from '../../../../core/model/scenario.ts';
import type { Command } from '../../../commands/command.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { withIds } from '../../../state/document/by-id.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';
import './use-first.css';

/** Half way along, and under the line, where a link has no figure. */
const BELOW = 17;

function toggle(link: ScenarioLink): void {
  applyEdit('Use First', (scenario) => toggleUseFirst(scenario, link, registryOptions));
}

/** The one selected link, if there is any other that it could go before. */
function selectedFeed(): ScenarioLink | undefined {
  const [link, other] = withIds(currentScenario().links, useSelection.getState().links);
  return link && !other && rivalsOf(currentScenario(), link.id).length > 0 ? link : undefined;
}

export const useFirstCommand: Command = {
  id: 'use-first',
  label: 'Use First',
  menu: 'Edit',
  group: 'links',
  icon: ArrowUpToLine,
  enabled: () => selectedFeed() !== undefined,
  checked() {
    const link = selectedFeed();
    return link !== undefined && isUsedFirst(currentScenario(), link);
  },
  run() {
    const link = selectedFeed();
    if (link) toggle(link);
  },
};

/** Always on the link that is used first, and on its rivals when they are pointed at. The keyboard has the command. */
export function UseFirstChip({ link, route }: { link: ScenarioLink; route: Route }): ReactElement | false {
  const hasRivals = useDocument(({ scenario }) => rivalsOf(scenario, link.id).length > 0);
  const isFirst = useDocument(({ scenario }) => isUsedFirst(scenario, link));
  const { x, y } = pointAlong(route, route.length / 2);
  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    toggle(link);
  };
  return (
    hasRivals && (
      <g
        className="use-first nodrag nopan"
        data-first={isFirst}
        transform={`translate(${x} ${y + BELOW})`}
        aria-hidden
        onClick={click}
      >
        <rect x={-39} y={-11} width={78} height={22} rx={11} />
        <text>{isFirst ? 'Used first' : 'Use first'}</text>
      </g>
    )
  );
}
