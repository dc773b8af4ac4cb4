import { flushSync } from 'react-dom';
import { type Box, centreOf, encloses } from '../../core/editing/scene/geometry.ts';
import { usePreferences } from '../state/preferences.ts';
import { select } from '../state/selection-store.ts';
import { canvasApi } from './canvas-api.ts';
import { areaOf, settleView, useCanvas } from './canvas-store.ts';
import { currentCard, currentWire } from './selected-parts.ts';

const CONTROLS = ':is(input, textarea, select, button, summary, [tabindex="0"]):not(:disabled, [tabindex="-1"])';
const PANELS = '.top-bar, .library, .canvas, .computer-window, .timeline, .dock, .inspector';
/** How many frames a card that has just come into view may take to be drawn. */
const PATIENCE = 20;

/** Whether a key pressed on this element is meant for the factory, and not for some control. */
export function isOnCanvas(target: Element): boolean {
  return target.matches('body, .react-flow, .react-flow__node, .react-flow__edge');
}

/** The card or link where the keyboard stands, if it is drawn. */
export function currentElement(): HTMLElement | null {
  const card = currentCard();
  const part = card ?? currentWire();
  if (!part) return null;
  return document.querySelector(`.react-flow__${card ? 'node' : 'edge'}[data-id="${CSS.escape(part.id)}"]`);
}

let waiting = 0;

/** Focuses the selection, so that it is spoken. The canvas holds the focus until then, so no key is lost. */
export function focusCanvas(): void {
  const canvas = document.querySelector<HTMLElement>('.react-flow');
  const handOver = (frames: number): void => {
    if (document.activeElement !== canvas) return;
    currentElement()?.focus({ preventScroll: true });
    if (frames > 0) waiting = requestAnimationFrame(() => handOver(frames - 1));
  };
  cancelAnimationFrame(waiting);
  canvas?.focus({ preventScroll: true });
  handOver(PATIENCE);
}

/** At once, since the next key may follow sooner than a glide would end. */
function bringIntoView(box: Box): void {
  const { view, detail } = useCanvas.getState();
  if (!detail.far && encloses(areaOf(view), box)) return;
  canvasApi.centreOn(centreOf(box), detail.far ? 1 : view.zoom);
  settleView();
}

/** Selects nodes or links, and shows and focuses the last. */
export function goTo(ids: Parameters<typeof select>[0]): void {
  select(ids);
  const box = currentCard() ?? currentWire()?.span;
  if (box) bringIntoView(box);
  focusCanvas();
}

function focusFirstIn(container: Element | null): boolean {
  const control = container?.querySelector<HTMLElement>(`${CONTROLS}:not(.field-row > .icon-only)`);
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
  return Boolean(control);
}

/** Goes to the first setting, unfolding the inspector if need be. */
export function focusInspector(): void {
  flushSync(() => usePreferences.setState({ inspectorOpen: true }));
  ['.inspector [aria-label="Settings"]', '.inspector-body'].some((part) => focusFirstIn(document.querySelector(part)));
}

export function focusNextPanel(step: 1 | -1): void {
  const panels = [...document.querySelectorAll(PANELS)].filter((panel) => panel.querySelector(CONTROLS));
  const here = document.activeElement?.closest(PANELS) ?? document.querySelector('.canvas');
  const next = panels.at(((here ? panels.indexOf(here) : 0) + step) % panels.length);
  if (next?.matches('.canvas')) focusCanvas();
  else if (next?.matches('.inspector')) focusInspector();
  else focusFirstIn(next ?? null);
}
