import { create } from 'zustand';
import { patched } from '../../../../core/base/plain-data.ts';
import { setTopLevel } from '../../../../core/editing/edits.ts';
import type { Control, Step, StepParts, StepView } from '../../../../core/model/step.ts';
import { areaOf, useCanvas } from '../../../canvas/canvas-store.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';

/** In position units. */
const VIEW_MARGIN = 28;

/** What the Steps tab has open: a step, by its place, or the controls. */
export const useOpenStep = create<{ readonly open: number | 'controls' }>(() => ({ open: 0 }));

useDocument.subscribe(({ opened }, before) => {
  if (opened !== before.opened) useOpenStep.setState({ open: 0 });
});

export function editSteps(label: string, change: (steps: readonly Step[]) => readonly Step[]): string | undefined {
  const steps = change(currentScenario().steps ?? []);
  return applyEdit(label, (scenario) =>
    setTopLevel(scenario, { steps: steps.length > 0 ? steps : null }, registryOptions),
  );
}

export function editControls(
  label: string,
  change: (all: readonly Control[]) => readonly Control[],
): string | undefined {
  const controls = change(currentScenario().controls ?? []);
  return applyEdit(label, (scenario) =>
    setTopLevel(scenario, { controls: controls.length > 0 ? controls : null }, registryOptions),
  );
}

/** An undefined value removes its key. */
export function changeStep(index: number, key: keyof Step, value: unknown): string | undefined {
  return editSteps('Edit Step', (steps) => steps.with(index, patched(steps[index], { [key]: value ?? null })));
}

export function moved<Entry>(list: readonly Entry[], from: number, to: number): Entry[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
}

/** The part of the factory that is in sight. Empty canvas around it is left out, so that it is shown as large as can be. */
export function viewNow(): StepView {
  const { view, scene } = useCanvas.getState();
  const area = areaOf(view);
  const trimmed = (from: 'x' | 'y', size: 'width' | 'height'): [number, number] => {
    const bounds = scene.bounds ?? area;
    const start = Math.max(area[from], bounds[from] - VIEW_MARGIN);
    const end = Math.min(area[from] + area[size], bounds[from] + bounds[size] + VIEW_MARGIN);
    return end - start >= 1
      ? [Math.round(start), Math.round(end - start)]
      : [Math.round(area[from]), Math.ceil(area[size])];
  };
  const [[x, width], [y, height]] = [trimmed('x', 'width'), trimmed('y', 'height')];
  return { x, y, width, height };
}

export function selectedParts(): StepParts | undefined {
  const { nodes, links } = useSelection.getState();
  if (nodes.size + links.size === 0) return undefined;
  return { ...(nodes.size > 0 && { nodes: [...nodes] }), ...(links.size > 0 && { links: [...links] }) };
}

/** The first selected node, or else link. */
export function selectedTarget(): { node: string } | { link: string } | undefined {
  const { nodes: [node] = [], links: [link] = [] } = selectedParts() ?? {};
  return node !== undefined ? { node } : link !== undefined ? { link } : undefined;
}

/** Puts a step after the open one, with the present view, highlighting the selection. */
export function addStep(): void {
  const { open } = useOpenStep.getState();
  const count = currentScenario().steps?.length ?? 0;
  const index = open === 'controls' ? count : Math.min(open + 1, count);
  const step = patched<Step>({ view: viewNow() }, { highlight: selectedParts() ?? null });
  editSteps('Add Step', (steps) => steps.toSpliced(index, 0, step));
  useOpenStep.setState({ open: index });
}

export function moveStep(from: number, to: number): void {
  editSteps('Move Step', (steps) => moved(steps, from, to));
  useOpenStep.setState({ open: to });
}
