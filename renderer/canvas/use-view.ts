import { useReactFlow, useReactFlowStoreApi, type Viewport } from '@xyflow/react';
import { type RefObject, useEffect } from 'react';
import { currentScenario, useDocument } from '../state/document/document-store.ts';
import { useEnteredGroup } from '../state/document/entered-group.ts';
import { canvasApi, mountCanvas } from './canvas-api.ts';
import { setView } from './canvas-store.ts';

let resumed: Viewport | undefined;

/** The next canvas to be mounted takes up this view, where it would have fitted the scenario. */
export function resumeView({ x, y, zoom }: Viewport): void {
  resumed = { x, y, zoom };
}

/** Keeps the stage's view in step with React Flow's, and fits each scenario that is opened. */
export function useView(frame: RefObject<HTMLElement | null>): void {
  const { setViewport } = useReactFlow();
  const { viewportStore, optionsStore } = useReactFlowStoreApi();

  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    mountCanvas({ element, setViewport });
    let due = true;
    // Until the user moves the view or a node, a change of size fits again.
    let fitted: { transform: unknown; nodes: unknown } | undefined;
    const fitIfDue = (): void => {
      if (!due || !optionsStore.getState().panZoom || viewportStore.getState().width === 0) return;
      due = false;
      if (resumed) {
        void setViewport(resumed);
        resumed = undefined;
        return;
      }
      canvasApi.fitView();
      fitted = { transform: viewportStore.getState().transform, nodes: currentScenario().nodes };
    };
    const follow = (): void => {
      const { transform, width, height } = viewportStore.getState();
      setView({ x: transform[0], y: transform[1], zoom: transform[2], width, height });
    };
    const stops = [
      viewportStore.subscribe(({ transform, width, height }, before) => {
        const resized = width !== before.width || height !== before.height;
        if (resized || transform !== before.transform) follow();
        if (resized && fitted?.transform === transform && fitted.nodes === currentScenario().nodes) due = true;
        fitIfDue();
      }),
      optionsStore.subscribe(fitIfDue),
      useEnteredGroup.subscribe(() => canvasApi.fitView()),
      useDocument.subscribe(({ opened }, before) => {
        due ||= opened !== before.opened;
        fitIfDue();
      }),
    ];
    follow();
    fitIfDue();
    return () => {
      for (const stop of stops) stop();
      mountCanvas(undefined);
    };
  }, [frame, setViewport, viewportStore, optionsStore]);
}
