import { isFlow } from '../../../../core/base/medium.ts';
import './charts.css';
import { ChartLine, Check } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactElement } from 'react';
import { readingName } from '../../../../core/analysis/charts/probe.ts';
import type { FigureUnit } from '../../../../core/base/figure-unit.ts';
import type { NodeDetails } from '../../../../core/engine/details.ts';
import { LINK_READINGS, NODE_READINGS, type Pin, pinKey } from '../../../../core/model/pin.ts';
import type { NodeReading } from '../../../../core/model/reading.ts';
import type { ScenarioLink } from '../../../../core/model/scenario.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { pinOrUnpin } from './chart-actions.ts';

/** The readings that apply to a node. Its key figure is left out where it is just what the node holds. */
function nodePins(node: string, { stores }: NodeDetails, shown: NodeReading | undefined): Pin[] {
  const held = new Set<string>(stores.map(({ medium }) => medium));
  const applies = (reading: (typeof NODE_READINGS)[number]): boolean => {
    if (reading === 'figure') return shown !== undefined && shown.unit !== 'none' && !held.has(shown.unit);
    if (reading === 'level' || reading === 'progress' || reading === 'temperature')
      return shown?.[reading] !== undefined;
    return reading === 'active' || held.has(reading);
  };
  return NODE_READINGS.filter(applies).map((reading) => ({ node, reading }));
}

export function linkPins({ id, carries }: ScenarioLink): Pin[] {
  const readings = LINK_READINGS.filter((reading) => isFlow(carries) || reading === 'active');
  return readings.map((reading) => ({ link: id, reading }));
}

/** `unit` is that of a node's key figure. */
function PinMenu({ pins, unit = 'none' }: { pins: readonly Pin[]; unit?: FigureUnit }): ReactElement {
  const pinned = new Set(useDocument(({ scenario }) => scenario.pins)?.map(pinKey));
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button small pin-trigger" data-pinned={pins.some((pin) => pinned.has(pinKey(pin)))}>
        <ChartLine size={14} aria-hidden />
        Pin
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="popover" side="top" align="start" sideOffset={4} collisionPadding={8}>
          <Menu.Label className="eyebrow pin-heading">Pin to the charts</Menu.Label>
          {pins.map((pin) => (
            <Menu.CheckboxItem
              key={pin.reading}
              className="option"
              checked={pinned.has(pinKey(pin))}
              onSelect={() => pinOrUnpin(pin)}
            >
              <span className="option-mark">{pinned.has(pinKey(pin)) && <Check size={15} aria-hidden />}</span>
              {readingName(pin, unit)}
            </Menu.CheckboxItem>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

export function NodePinMenu({
  id,
  details,
  reading,
}: {
  id: string;
  details: NodeDetails;
  reading?: NodeReading;
}): ReactElement {
  return <PinMenu pins={nodePins(id, details, reading)} unit={reading?.unit} />;
}

export function LinkPinMenu({ link }: { link: ScenarioLink }): ReactElement {
  return <PinMenu pins={linkPins(link)} />;
}
