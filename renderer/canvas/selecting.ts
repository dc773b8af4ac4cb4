import { useReactFlowStoreApi } from '@xyflow/react';
import { type MouseEvent, useEffect } from 'react';
import { grow } from '../../core/editing/scene/geometry.ts';
import { type Selection, select, useSelection } from '../state/selection-store.ts';
import { canvasApi } from './canvas-api.ts';
import { useCanvas } from './canvas-store.ts';
import { chiefThingOf } from './cards/face.ts';
import { cardNamedAt } from './layers/paint-names.ts';

type Modifiers = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>;

/** Far off, a card answers the pointer from this many screen pixels away. */
const POINTER_REACH = 3;

function adds({ shiftKey, ctrlKey, metaKey }: Modifiers): boolean {
  return shiftKey || ctrlKey || metaKey;
}

/** Selects one node or link alone; with Shift, Ctrl or Cmd, adds it to the selection or takes it out. */
export function pick(part: keyof Selection, id: string, keys: Modifiers): void {
  const selection = useSelection.getState();
  const ids = new Set(adds(keys) ? selection[part] : []);
  if (!ids.delete(id)) ids.add(id);
  select({ ...(adds(keys) && selection), [part]: ids });
}

function farCardAt({ clientX: x, clientY: y }: MouseEvent): string | undefined {
  const { scene, detail, view } = useCanvas.getState();
  if (!detail.far) return undefined;
  const point = { ...canvasApi.toFlowPosition({ x, y }), width: 0, height: 0 };
  return (
    cardNamedAt(point, 0) ??
    scene.cardsIn(point).at(-1)?.id ??
    cardNamedAt(point, POINTER_REACH) ??
    scene.cardsIn(grow(point, POINTER_REACH / view.zoom)).at(-1)?.id
  );
}

export function followPointer(event: MouseEvent): void {
  if (event.buttons !== 0) {
    forgetThing();
    return;
  }
  const pointed = farCardAt(event);
  const { scene, ...before } = useCanvas.getState();
  const card = pointed === undefined ? undefined : scene.cards.get(pointed);
  const pointedThing = card
    ? chiefThingOf(scene, card)
    : ((event.target as Element).closest('[data-thing]')?.getAttribute('data-thing') ?? undefined);
  if (pointed !== before.pointed || pointedThing !== before.pointedThing) useCanvas.setState({ pointed, pointedThing });
}

export function clickPane(event: MouseEvent): void {
  const id = farCardAt(event);
  if (id !== undefined) pick('nodes', id, event);
  else if (!adds(event)) select({});
}

/** React Flow draws the box; the scene says what is in it, since React Flow does not know every node. */
export function useBoxSelection(): void {
  const { selectionStore } = useReactFlowStoreApi();
  useEffect(
    () =>
      selectionStore.subscribe(({ userSelectionRect: box }) => {
        if (!box || box.width + box.height < POINTER_REACH) return;
        const { scene, view } = useCanvas.getState();
        const { x, y, zoom } = view;
        const area = {
          x: (box.x - x) / zoom,
          y: (box.y - y) / zoom,
          width: box.width / zoom,
          height: box.height / zoom,
        };
        select({ nodes: scene.cardsIn(area).map(({ id }) => id) });
      }),
    [selectionStore],
  );
}

export function forgetThing(): void {
  if (useCanvas.getState().pointedThing !== undefined) useCanvas.setState({ pointedThing: undefined });
}
