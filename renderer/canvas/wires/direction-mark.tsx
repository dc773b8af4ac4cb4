import type { ReactElement } from 'react';
import { pointAlong, type Route } from '../../../core/editing/scene/route.ts';
import type { LinkReading } from '../../../core/model/reading.ts';

/** How far along its link the mark stands, which keeps it clear of the label in the middle. */
const PLACE = 0.78;
const ARROWS = {
  forward: 'M-6 0H6M1-5 6 0 1 5',
  back: 'M6 0H-6M-1-5-6 0-1 5',
  none: 'M-7 0H7M3-4 7 0 3 4M-3-4-7 0-3 4',
};

export function headingOf(reading: LinkReading | undefined): keyof typeof ARROWS {
  if (!reading?.flow) return 'none';
  return reading.isReversed ? 'back' : 'forward';
}

/** An arrow on a two-way link: the way that it is carrying, or both ways while it rests. */
export function DirectionMark({ route, heading }: { route: Route; heading: keyof typeof ARROWS }): ReactElement {
  const [at, ahead] = [0, 1].map((more) => pointAlong(route, route.length * PLACE + more));
  const degrees = (Math.atan2(ahead.y - at.y, ahead.x - at.x) * 180) / Math.PI;
  return (
    <g
      className="direction-mark"
      strokeWidth={2}
      data-heading={heading}
      transform={`translate(${at.x} ${at.y}) rotate(${degrees})`}
    >
      <circle r={11} fill="var(--card)" />
      <path d={ARROWS[heading]} />
    </g>
  );
}
