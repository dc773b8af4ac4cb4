import type { Marker } from '../../core/analysis/markers.ts';
import { formatClock } from '../../core/base/format.ts';
import { canvasApi } from '../canvas/canvas-api.ts';
import { byId } from '../state/document/by-id.ts';
import { currentScenario } from '../state/document/document-store.ts';
import { partName } from '../state/document/node-name.ts';
import { sendToRun, useLive } from '../state/run/live-store.ts';
import { select } from '../state/selection-store.ts';
import { toast } from '../ui/toast-store.ts';
import { MARKER_LOOKS } from './marker-words.ts';

/** `0:20.6 Press stalled`. */
export function markerWords(marker: Marker): string {
  return `${formatClock(marker.tick)} ${partName(currentScenario(), marker)} ${MARKER_LOOKS[marker.type].past}`;
}

/** Goes to the moment, and to the node or link if the scenario still has it. */
export function goToMarker({ tick, node = '', link = '' }: Marker): void {
  sendToRun({ type: 'seek', tick });
  const { nodes, links } = currentScenario();
  const ends = byId(links).get(link);
  if (ends) select({ links: [link] });
  else if (byId(nodes).has(node)) select({ nodes: [node] });
  canvasApi.reveal(ends ? [ends.from, ends.to] : [node]);
}

export function jumpToMarker(way: 'earlier' | 'later'): void {
  const { markers = [], tick: now } = useLive.getState();
  const marker =
    way === 'later' ? markers.find(({ tick }) => tick > now) : markers.filter(({ tick }) => tick < now).at(-1);
  if (marker) goToMarker(marker);
  else toast(`There is no ${way} marker.`);
}
