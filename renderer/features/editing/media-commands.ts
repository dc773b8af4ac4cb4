import type { Medium } from '../../../core/base/medium.ts';
import { MEDIA } from '../../../core/base/medium.ts';
import { setTopLevel } from '../../../core/editing/edits/top-level.ts';
import type { Command } from '../../commands/command.ts';
import { applyEdit } from '../../state/document/apply-edit.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { registryOptions } from '../../state/registry.ts';

function toggle(medium: Medium): void {
  const { hiddenMedia = [] } = currentScenario();
  const next = hiddenMedia.includes(medium) ? hiddenMedia.filter((each) => each !== medium) : [...hiddenMedia, medium];
  applyEdit('Show or Hide Links', (scenario) =>
    setTopLevel(scenario, { hiddenMedia: next.length > 0 ? next : null }, registryOptions),
  );
}

/** A medium that is not ticked has its links drawn only at a selected node. */
export const MEDIA_COMMANDS: readonly Command[] = MEDIA.map((medium) => ({
  id: `show-${medium}`,
  menu: 'View',
  group: 'media',
  label: `Show ${medium[0].toUpperCase()}${medium.slice(1)} Links`,
  checked: () => !currentScenario().hiddenMedia?.includes(medium),
  run: () => toggle(medium),
}));
