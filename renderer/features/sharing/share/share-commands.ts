import { FileCode, Link } from 'lucide-react';
import { create } from 'zustand';
import type { Command } from '../../../commands/command.ts';
import { host } from '../../../host/app-host.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { fileNameFor } from '../../../state/file/file-name.ts';
import { toast } from '../../../ui/toast-store.ts';
import { fillTemplate } from './fill-template.ts';
import { textForStudents } from './for-students.ts';

export const useLinkDialog = create<{ readonly open: boolean }>(() => ({ open: false }));

async function exportHandout(): Promise<void> {
  const scenario = currentScenario();
  const response = await fetch('handout-template.txt').catch(() => {
    throw new Error('Could not export the handout: the place that Tickworks was loaded from does not answer.');
  });
  const bytes = fillTemplate(await response.text(), textForStudents(scenario));
  const file = await host.exportFile(fileNameFor(scenario.name, 'html'), bytes);
  if (file) toast(`Exported ${file.name} (${(bytes.length / 1e6).toFixed(1)} MB)`);
}

const SHARING = { menu: 'File', group: 'share' } as const;

export const SHARE_COMMANDS: readonly Command[] = [
  {
    ...SHARING,
    id: 'export-handout',
    label: 'Export Handout…',
    icon: FileCode,
    run: () => void exportHandout().catch((error: Error) => toast(error.message, 'warning')),
  },
  {
    ...SHARING,
    id: 'share-link',
    label: 'Share as Link…',
    icon: Link,
    run: () => useLinkDialog.setState({ open: true }),
  },
];
