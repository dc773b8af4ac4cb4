import { Spline } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DisplayUnits } from '../../core/base/format.ts';
import { formatNumber } from '../../core/base/format.ts';
import type { FlowMedium } from '../../core/base/medium.ts';
import { isFlow } from '../../core/base/medium.ts';
import { canBeTwoWay } from '../../core/editing/edits/links.ts';
import { setLinkSettings } from '../../core/editing/edits.ts';
import { LINK_FIELDS } from '../../core/kinds/api/link-fields.ts';
import type { LinkReading, LinkState } from '../../core/model/reading.ts';
import type { ScenarioLink } from '../../core/model/scenario.ts';
import type { Tone } from '../../core/model/status.ts';
import { SettingsForm } from '../forms/settings-form.tsx';
import { fullFigure, useDisplayUnits } from '../state/display-units.ts';
import { applyEdit } from '../state/document/apply-edit.ts';
import { useDocument } from '../state/document/document-store.ts';
import { nodeName } from '../state/document/node-name.ts';
import { useLockedSettings } from '../state/document/solving.ts';
import { registryOptions } from '../state/registry.ts';
import { useLinkReading } from '../state/run/readings.ts';
import { counted } from '../ui/counted.ts';
import { drawParts } from '../ui/slots.tsx';
import { InspectorHead } from './inspector-head.tsx';
import { type Figure, LiveFigures } from './live-figures.tsx';
import { inspectorParts } from './slots.ts';

const STATES: Record<LinkState, { words: string; tone: Tone }> = {
  idle: { words: 'Idle', tone: 'idle' },
  flowing: { words: 'Flowing', tone: 'active' },
  live: { words: 'Live', tone: 'active' },
  overloaded: { words: 'Overloaded', tone: 'danger' },
  tripped: { words: 'Tripped', tone: 'danger' },
  disabled: { words: 'Disabled', tone: 'off' },
  closed: { words: 'Closed', tone: 'off' },
};

function flowFigures({ flow, capacity, moved }: LinkReading, carries: FlowMedium, units: DisplayUnits): Figure[] {
  return [
    ['Flow', fullFigure(flow, `${carries}/t`, units)],
    ['Capacity', capacity === undefined ? 'unlimited' : fullFigure(capacity, `${carries}/t`, units)],
    ['Moved in all', fullFigure(moved, carries, units)],
  ];
}

function LinkReadings({ link }: { link: ScenarioLink }): ReactElement | null {
  const { id, carries } = link;
  const reading = useLinkReading(id);
  const units = useDisplayUnits();
  const towards = useDocument(({ scenario }) => nodeName(scenario, reading?.isReversed ? link.from : link.to));
  if (!reading) return null;
  const direction: Figure[] = link.twoWay && reading.flow > 0 ? [['Towards', towards]] : [];
  return (
    <LiveFigures
      action={drawParts(inspectorParts('linkReadingTools'), { link })}
      status={STATES[reading.state]}
      figures={
        isFlow(carries)
          ? [...direction, ...flowFigures(reading, carries, units)]
          : carries === 'rotation'
            ? [['Speed', `${formatNumber(reading.flow)} rpm`]]
            : []
      }
    />
  );
}

/** One link, or what several have in common. */
export function LinkInspector({ links }: { links: readonly ScenarioLink[] }): ReactElement {
  const [{ from, to, carries, twoWay }] = links;
  const ends = useDocument(
    ({ scenario }) =>
      `${nodeName(scenario, from)} ${carries === 'power' || twoWay ? '↔' : '→'} ${nodeName(scenario, to)}`,
  );
  const single = links.length === 1;
  const isLocked = useLockedSettings({ links });
  const ids = links.map(({ id }) => id);
  const mayBeTwoWay = useDocument(({ scenario }) =>
    links.every((link) => canBeTwoWay(scenario, link, registryOptions)),
  );
  // A grid takes no notice of the priority or intake of the links within it.
  const idle = links.every((link) => link.twoWay) ? ['priority', 'intake'] : mayBeTwoWay ? [] : ['twoWay'];
  const fields = Object.fromEntries(Object.entries(LINK_FIELDS).filter(([key]) => !idle.includes(key)));
  return (
    <>
      <InspectorHead
        badge={
          <span className="kind-badge muted" style={single ? { color: `var(--medium-${carries})` } : undefined}>
            <Spline size={16} aria-hidden />
          </span>
        }
        title={single ? `${carries[0].toUpperCase()}${carries.slice(1)} link` : counted(links.length, 'link')}
        note={single ? ends : 'A change applies to all of them'}
        deletable
      />
      <div className="inspector-body">
        <SettingsForm
          isLocked={isLocked}
          of={links.map((values) => ({ fields, values }))}
          change={(label, set) => applyEdit(label, (scenario) => setLinkSettings(scenario, ids, set, registryOptions))}
        />
        {drawParts(inspectorParts('linkSections'), { links })}
      </div>
      {single && drawParts(inspectorParts('readingNotes'), { part: 'link', id: links[0].id })}
      {single && <LinkReadings link={links[0]} />}
    </>
  );
}
