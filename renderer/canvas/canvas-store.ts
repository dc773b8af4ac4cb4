import type { Viewport } from '@xyflow/react';
import { create } from 'zustand';
import { type Box, encloses } from '../../core/editing/scene/geometry.ts';
import { withoutParts } from '../../core/editing/scene/hiding.ts';
import { type Move, Scene } from '../../core/editing/scene/scene.ts';
import { catalogOf } from '../../core/model/catalog/catalog.ts';
import type { Scenario } from '../../core/model/scenario.ts';
import type { StepParts } from '../../core/model/step.ts';
import { currentScenario, useDocument } from '../state/document/document-store.ts';
import { useEnteredGroup } from '../state/document/entered-group.ts';
import { currentRegistry } from '../state/registry.ts';
import { type Detail, detailOf, FAR_ZOOM, SMALL_SCENE } from './detail.ts';

/** The pan and zoom, and the canvas's size in screen pixels. */
export interface View extends Viewport {
  readonly width: number;
  readonly height: number;
}

/** What the canvas shows. `view` changes on every frame of a pan, so React should select the others. */
interface CanvasState {
  readonly scene: Scene;
  readonly view: View;
  readonly detail: Detail;
  readonly moving: boolean;
  /** Far off, the card under the pointer: the only one that React Flow is given, so that it can be picked up. */
  readonly pointed?: string;
  /** The item or fluid under the pointer, which is lit wherever it goes. */
  readonly pointedThing?: string;
}

/** Zooming in by more than this leaves too much that is out of sight. */
const STALE_ZOOM = 1.25;
/** The view counts as moving for this long after it last did. */
const SETTLE_MS = 160;

/** The part of the scene that a view shows. */
export function areaOf({ x, y, zoom, width, height }: View): Box {
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}

let hidden: StepParts | undefined;

function deriveScene(before?: Scene, move?: Move): Scene {
  const scenario = currentScenario();
  const source = {
    catalog: catalogOf(scenario),
    registry: currentRegistry(),
    inside: useEnteredGroup.getState().id,
    move,
  };
  return new Scene({ scenario: withoutParts(scenario, hidden), ...source }, before);
}

export const useCanvas = create<CanvasState>(() => {
  const scene = deriveScene();
  const view = { x: 0, y: 0, zoom: 1, width: 0, height: 0 };
  return { scene, view, moving: false, detail: detailOf(scene, areaOf(view), view.zoom, false) };
});

/** Draws the scenario as it is now, or as it would be after `move`. */
export function rebuildScene(move?: Move): void {
  useCanvas.setState(({ scene: before, view, detail }) => {
    const scene = deriveScene(before, move);
    return { scene, detail: detailOf(scene, areaOf(view), view.zoom, detail.far) };
  });
}

/** Leaves these parts undrawn, until it is called with none. */
export function hideParts(parts: StepParts | undefined): void {
  hidden = parts;
  rebuildScene();
}

function detailFor({ scene, view, detail }: CanvasState): Detail {
  const holds =
    encloses(detail.area, areaOf(view)) &&
    view.zoom < detail.zoom * STALE_ZOOM &&
    view.zoom < FAR_ZOOM === detail.zoom < FAR_ZOOM;
  return holds ? detail : detailOf(scene, areaOf(view), view.zoom, detail.far);
}

/** While the view sweeps over a large scene, React is left alone, and simple shapes stand in for what comes into sight. */
export function isPanningLargeScene({ moving, scene }: CanvasState): boolean {
  return moving && scene.cards.size > SMALL_SCENE;
}

let settling: ReturnType<typeof setTimeout> | undefined;

export function settleView(): void {
  clearTimeout(settling);
  useCanvas.setState((stage) => ({ moving: false, detail: detailFor(stage) }));
}

export function setView(view: View): void {
  useCanvas.setState((stage) => {
    const next = { ...stage, view, moving: true };
    return isPanningLargeScene(next) ? next : { ...next, detail: detailFor(next) };
  });
  clearTimeout(settling);
  // A slow frame is not a rest, so pointer events get one more frame to arrive in.
  const settleIfStill = (): void => {
    if (useCanvas.getState().view === view) settleView();
  };
  settling = setTimeout(() => requestAnimationFrame(() => setTimeout(settleIfStill)), SETTLE_MS);
}

useDocument.subscribe(({ scenario }, before) => {
  if (scenario !== before.scenario) rebuildScene();
});

useEnteredGroup.subscribe(() => rebuildScene());

/** How some nodes would be drawn by themselves. */
export function sceneOfPart(part: Scenario): Scene {
  return new Scene({ scenario: { ...part, notes: [] }, catalog: catalogOf(part), registry: currentRegistry() });
}
