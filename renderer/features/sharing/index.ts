import { IS_HANDOUT } from '../../host/is-handout.ts';
import type { Feature } from '../feature.ts';
import { EXPORT_COMMANDS } from './export/export-commands.ts';
import { LinkDialog } from './share/link-dialog.tsx';
import { SHARE_COMMANDS } from './share/share-commands.ts';

/** Pictures, handouts and links. */
export const sharing: Feature = IS_HANDOUT
  ? {}
  : { commands: [...EXPORT_COMMANDS, ...SHARE_COMMANDS], dialogs: [LinkDialog] };
