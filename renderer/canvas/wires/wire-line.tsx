import type { ReactElement } from 'react';
import type { Medium } from '../../../core/base/medium.ts';
import { MEDIUM_STYLES } from '../medium-style.ts';

/** A line in its medium's style. */
export function WireLine({ medium, path }: { medium: Medium; path: string }): ReactElement {
  const { width, dash } = MEDIUM_STYLES[medium];
  return <path className="wire-line" d={path} strokeWidth={width} strokeDasharray={dash.join(' ') || undefined} />;
}
