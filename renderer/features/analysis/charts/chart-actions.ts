import { togglePin } from '../../../../core/editing/edits/pins.ts';
import { setTopLevel } from '../../../../core/editing/edits/top-level.ts';
import { type Pin, pinKey } from '../../../../core/model/pin.ts';
import { displayUnits } from '../../../state/display-units.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useInstruments } from '../../../state/run/instruments.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import { saveCsv } from '../save-csv.ts';

export function pinOrUnpin(pin: Pin): void {
  const wasPinned = currentScenario().pins?.some((other) => pinKey(other) === pinKey(pin));
  const refusal = applyEdit(wasPinned ? 'Unpin' : 'Pin', (scenario) => togglePin(scenario, pin));
  if (refusal) toast(refusal, 'warning');
  else if (!wasPinned) usePreferences.setState({ dockTab: 'charts' });
}

let stopKeeping: (() => void) | undefined;

export function keepBaseline(): void {
  if (useLive.getState().end === 0) {
    toast('Run the factory first. A baseline is the run so far.', 'warning');
    return;
  }
  stopKeeping?.();
  stopKeeping = useInstruments.subscribe(({ kept }) => {
    if (kept === undefined) return;
    stopKeeping?.();
    const refusal = kept
      ? applyEdit('Keep as Baseline', (scenario) => setTopLevel(scenario, { baseline: kept }, registryOptions))
      : 'This run has had too many edits to be kept. Reset, and run it again.';
    if (refusal) toast(refusal, 'warning');
    else toast('Kept as the baseline. Reset, change something, and run again.');
  });
  sendToRun({ type: 'baseline' });
}

export function dropBaseline(): void {
  applyEdit('Drop the Baseline', (scenario) => setTopLevel(scenario, { baseline: null }, registryOptions));
}

let stopWaiting: (() => void) | undefined;

export function exportCsv(): void {
  stopWaiting?.();
  stopWaiting = useInstruments.subscribe(({ csv }) => {
    if (csv === undefined) return;
    stopWaiting?.();
    saveCsv(currentScenario().name, csv);
  });
  sendToRun({ type: 'csv', display: displayUnits() });
}
