import { useEffect } from 'react';
import type { NodeDetails } from '../../../core/engine/details.ts';
import { sendToRun, useLive } from './live-store.ts';

interface Interest {
  readonly node: string;
}

const interests = new Set<Interest>();
let due = false;

/** Tells the run what is on screen. Many views that open together make one message. */
export function sendWatchList(): void {
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    const nodes = [...new Set([...interests].map(({ node }) => node))];
    sendToRun({ type: 'watch', nodes });
  });
}

function watch(interest: Interest): () => void {
  interests.add(interest);
  sendWatchList();
  return () => {
    interests.delete(interest);
    sendWatchList();
  };
}

/** Exact figures for one node, new with every frame. They cost far more than a reading: watch only a few. */
export function useNodeDetails(id: string | undefined): NodeDetails | undefined {
  useEffect(() => (id === undefined ? undefined : watch({ node: id })), [id]);
  return useLive(({ details }) => (id === undefined ? undefined : details.get(id)));
}
