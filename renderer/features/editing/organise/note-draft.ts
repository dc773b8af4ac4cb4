import { create } from 'zustand';
import { freeSpot } from '../../../../core/editing/layout/free-spot.ts';
import { noteBox } from '../../../../core/editing/scene/backdrop.ts';
import { centreOf, encloses } from '../../../../core/editing/scene/geometry.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { areaOf, useCanvas } from '../../../canvas/canvas-store.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { select } from '../../../state/selection-store.ts';

/** Where a new note is being written. */
export const useNoteDraft = create<{ readonly position?: Position }>(() => ({}));

/** Opens a blank note in a clear place near the middle of the view. */
export function startNote(): void {
  const { nodes, notes = [] } = currentScenario();
  const taken = [...nodes, ...notes.map(({ position }) => ({ id: '', kind: '', position }))];
  const position = freeSpot(taken, canvasApi.centre());
  const box = noteBox({ text: '', position });
  if (!encloses(areaOf(useCanvas.getState().view), box)) canvasApi.centreOn(centreOf(box));
  select({});
  useNoteDraft.setState({ position });
}
