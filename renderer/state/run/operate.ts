import { setLinkSettings, setNodeSettings } from '../../../core/editing/edits.ts';
import type { SettingChange } from '../../../core/model/scenario.ts';
import { toast } from '../../ui/toast-store.ts';
import { applyEdit } from '../document/apply-edit.ts';
import { registryOptions } from '../registry.ts';
import { sendToRun, useLive } from './live-store.ts';

let diverted: ((change: SettingChange) => void) | undefined;

/** While there is a `to`, it gets every click, and the scenario is left alone. */
export function interceptOperations(to: typeof diverted): void {
  diverted = to;
}

/** A click on a switch or breaker. Before a run it edits the scenario; during one it changes that run alone. */
export function operate(change: SettingChange): void {
  if (diverted) {
    diverted(change);
    return;
  }
  if (useLive.getState().state !== 'stopped') {
    sendToRun({ type: 'operate', change });
    return;
  }
  const refusal = applyEdit('Switch', (scenario) =>
    'node' in change
      ? setNodeSettings(scenario, [change.node], change.set, registryOptions)
      : setLinkSettings(scenario, [change.link], change.set, registryOptions),
  );
  if (refusal) toast(refusal, 'warning');
}
