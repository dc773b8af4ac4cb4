import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { usePreferences } from '../state/preferences.ts';

/** Pixels. The greatest height is a share of the window's, as in dock.css. */
const LEAST_HEIGHT = 96;
const MOST_SHARE = 0.6;
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowUp: 24, ArrowDown: -24 };

function resize(height: number): void {
  usePreferences.setState({
    dockHeight: Math.round(Math.max(LEAST_HEIGHT, Math.min(innerHeight * MOST_SHARE, height))),
  });
}

/** The dock's top edge. `panel` is the open tab's, and `height` is its height now. */
export function DockGrip({ panel, height }: { panel: HTMLElement; height: number }): ReactElement {
  const drag = ({ currentTarget, pointerId, clientY }: PointerEvent): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { top, height: thickness } = currentTarget.getBoundingClientRect();
    resize(panel.offsetHeight + top + thickness / 2 - clientY);
  };
  const nudge = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    event.stopPropagation();
    resize(panel.offsetHeight + KEY_STEPS[event.key]);
  };
  return (
    <hr
      className="dock-grip"
      tabIndex={0}
      aria-label="Dock height"
      aria-valuemin={LEAST_HEIGHT}
      aria-valuemax={Math.round(innerHeight * MOST_SHARE)}
      aria-valuenow={height}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
      onDoubleClick={() => usePreferences.setState({ dockHeight: undefined })}
    />
  );
}
