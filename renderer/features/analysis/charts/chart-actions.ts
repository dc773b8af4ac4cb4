import { togglePin } from '../../../../core/editing/edits/pins.ts';
import { type Pin, pinKey } from '../../../../core/model/pin.ts';
import { host } from '../../../host/app-host.ts';
import { displayUnits } from '../../../state/display-units.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { fileNameFor } from '../../../state/file/file-name.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { useInstruments } from '../../../state/run/instruments.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { toast } from '../../../ui/toast-store.ts';

/** Lets a spreadsheet tell that the text is UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

export function pinOrUnpin(pin: Pin): void {
  const wasPinned = currentScenario().pins?.some((other) => pinKey(other) === pinKey(pin));
  const refusal = applyEdit(wasPinned ? 'Unpin' : 'Pin', (scenario) => togglePin(scenario, pin));
  if (refusal) toast(refusal, 'warning');
  else if (!wasPinned) usePreferences.setState({ dockTab: 'charts' });
}

export function keepBaseline(): void {
  if (useLive.getState().end === 0) {
    toast('Run the factory first. A baseline is the run so far.', 'warning');
    return;
  }
  sendToRun({ type: 'baseline', keep: true });
  toast('Kept as the baseline. Reset, change something, and run again.');
}

export function dropBaseline(): void {
  sendToRun({ type: 'baseline', keep: false });
}

let stopWaiting: (() => void) | undefined;

export function exportCsv(): void {
  stopWaiting?.();
  stopWaiting = useInstruments.subscribe(({ csv }) => {
    if (csv === undefined) return;
    stopWaiting?.();
    host.exportFile(fileNameFor(currentScenario().name, 'csv'), BYTE_ORDER_MARK + csv).then(
      (file) => file && toast(`Exported ${file.name}`),
      (error: Error) => toast(error.message, 'warning'),
    );
  });
  sendToRun({ type: 'csv', display: displayUnits() });
}
