import { useEffect } from 'react';
import { create } from 'zustand';
import type { InstrumentReadings, InstrumentView } from '../../../core/run/instruments.ts';
import { sendToRun } from './live-store.ts';

/** What the run last said of its charts, ledger and baseline. */
export const useInstruments = create<InstrumentReadings>(() => ({ backlog: 0 }));

let current: InstrumentView | undefined;

/** Tells the run which view is on screen. */
export function sendStudy(): void {
  sendToRun({ type: 'view', view: current });
}

/** Keeps `useInstruments` supplied with one view's figures. `view` must keep its identity between renders. */
export function useInstrumentView(view: InstrumentView): void {
  useEffect(() => {
    current = view;
    sendStudy();
    return () => {
      current = undefined;
      // Often another view follows at once, and a frame without either would blank the view.
      queueMicrotask(() => current ?? sendStudy());
    };
  }, [view]);
}
