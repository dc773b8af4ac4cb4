import { type ReactElement, useEffect, useRef } from 'react';
import { BLOCK_SIZE } from '../../../core/model/scenario.ts';
import { useCanvas } from '../canvas-store.ts';

/** Below this zoom the dots would be a grey wash. */
const DOTTED_ZOOM = 0.3;

/** A dot at each block's corner. A pan slides the sheet by less than a block, so nothing is painted again. */
export function DotGrid(): ReactElement {
  const sheet = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = (): void => {
      if (!sheet.current) return;
      const { x, y, zoom } = useCanvas.getState().view;
      const gap = BLOCK_SIZE * zoom;
      const shift = (by: number): number => Math.round(((by - gap / 2) % gap) - gap);
      Object.assign(sheet.current.style, {
        display: zoom < DOTTED_ZOOM ? 'none' : '',
        backgroundSize: `${gap}px ${gap}px`,
        transform: `translate(${shift(x)}px, ${shift(y)}px)`,
      });
    };
    follow();
    return useCanvas.subscribe(follow);
  }, []);
  return <div ref={sheet} className="canvas-layer sliding dot-grid" />;
}
