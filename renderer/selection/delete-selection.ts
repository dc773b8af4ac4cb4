import { removeParts } from '../../core/editing/edits.ts';
import { edit } from '../state/document/document-store.ts';
import { useSelection } from '../state/selection-store.ts';

export function deleteSelection(): void {
  const { nodes, links } = useSelection.getState();
  edit('Delete', (scenario) => removeParts(scenario, { nodes: [...nodes], links: [...links] }));
}
