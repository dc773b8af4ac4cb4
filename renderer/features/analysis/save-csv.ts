import { host } from '../../host/app-host.ts';
import { fileNameFor } from '../../state/file/file-name.ts';
import { toast } from '../../ui/toast-store.ts';

/** Without it, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

export function saveCsv(name: string | undefined, csv: string): void {
  host.exportFile(fileNameFor(name, 'csv'), BYTE_ORDER_MARK + csv).then(
    (file) => file && toast(`Exported ${file.name}`),
    (error: Error) => toast(error.message, 'warning'),
  );
}
