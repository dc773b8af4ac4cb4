import { useEffect } from 'react';
import { create } from 'zustand';
import type { InstrumentReadings, Study } from '../../core/run/instruments.ts';
import { sendToRun } from './live-store.ts';

/** What the run last said of its charts, ledger and baseline. */
export const useInstruments = create<InstrumentReadings>(() => ({ backlog: 0 }));

let current: Study | undefined;

/** Tells the run which view is on screen. */
export function sendStudy(): void {
  sendToRun({ type: 'study', study: current });
}

/** Keeps `useInstruments` supplied with one view's figures. `study` must keep its identity between renders. */
export function useStudy(study: Study): void {
  useEffect(() => {
    current = study;
    sendStudy();
    return () => {
      current = undefined;
      // Often another study follows at once, and a frame without either would blank the view.
      queueMicrotask(() => current ?? sendStudy());
    };
  }, [study]);
}
