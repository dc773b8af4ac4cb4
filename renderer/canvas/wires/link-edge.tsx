import type { EdgeProps } from '@xyflow/react';
import { memo, type ReactElement, useEffect, useRef } from 'react';
import { drawParts } from '../../ui/slots.tsx';
import type { WireEdge } from '../flow-elements.ts';
import { useWireReading } from '../paced-readings.ts';
import { canvasParts } from '../slots.ts';
import { DirectionMark, headingOf } from './direction-mark.tsx';
import { WireLabel } from './wire-label.tsx';
import { WireLine } from './wire-line.tsx';

const WireView = memo(({ wire, route, label }: NonNullable<WireEdge['data']>): ReactElement => {
  const reading = useWireReading(wire.id);
  const state = reading?.state ?? 'idle';
  const { link, from, to } = wire;

  const group = useRef<SVGGElement>(null);
  const heading = headingOf(reading);
  const [first, second] = heading === 'back' ? [to, from] : [from, to];
  const spoken = `${link.twoWay ? 'two-way ' : ''}${link.carries} link from ${first.name} to ${second.name}, ${state}`;
  useEffect(() => group.current?.parentElement?.setAttribute('aria-label', spoken), [spoken]);

  return (
    <g ref={group} className="wire" data-medium={link.carries} data-state={state} data-thing={wire.cargo[0]}>
      <path className="wire-halo" d={route.path} />
      <WireLine medium={link.carries} path={route.path} />
      {link.twoWay === true && <DirectionMark route={route} heading={heading} />}
      {drawParts(canvasParts('linkTools'), { link, route })}
      {reading && label && <WireLabel wire={wire} place={label} reading={reading} />}
    </g>
  );
});

export function LinkEdge({ data }: EdgeProps<WireEdge>): ReactElement | undefined {
  return data && <WireView {...data} />;
}
