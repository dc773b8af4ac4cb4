import { ClipboardPaste, Copy, CopyPlus, Scissors } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { shortcutWords } from '../../../commands/key-names.ts';
import { host } from '../../../host/app-host.ts';
import type { ClipboardAction } from '../../../host/host.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import { duplicateSelection } from './clipboard.ts';

const CLIPBOARD = { menu: 'Edit', group: 'clipboard' } as const;

function hasNodes(): boolean {
  return useSelection.getState().nodes.size > 0;
}

/** The keys raise the document's event by themselves; from a menu, the host has to. */
function raising(action: ClipboardAction, label: string, shortcut: string): Command {
  const refusal = `The browser kept the clipboard from the menu. Press ${shortcutWords(shortcut)} instead.`;
  return {
    ...CLIPBOARD,
    id: action,
    label,
    shortcuts: [shortcut],
    run: () => void host.clipboard(action).catch(() => toast(refusal, 'warning')),
  };
}

export const CLIPBOARD_COMMANDS: readonly Command[] = [
  { ...raising('cut', 'Cut', 'Mod+X'), icon: Scissors, enabled: hasNodes },
  { ...raising('copy', 'Copy', 'Mod+C'), icon: Copy, enabled: hasNodes },
  { ...raising('paste', 'Paste', 'Mod+V'), icon: ClipboardPaste },
  {
    ...CLIPBOARD,
    id: 'duplicate',
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    enabled: hasNodes,
    run: duplicateSelection,
  },
];
