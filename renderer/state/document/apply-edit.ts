import type { Edit } from '../../../core/editing/edits.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { toast } from '../../ui/toast-store.ts';
import { edit } from './document-store.ts';

/** Makes one of the core's edits as one undo step, and tells the user what it took away. Returns why it was refused. */
export function applyEdit(label: string, change: (scenario: Scenario) => Edit): string | undefined {
  return edit(label, (scenario) => {
    const result = change(scenario);
    if (!result.ok) return { refused: result.reason };
    const [first, ...others] = result.dropped;
    if (first) toast(others.length > 0 ? `${first} (And ${others.length} more.)` : first, 'warning');
    return result.scenario;
  });
}
