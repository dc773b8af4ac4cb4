import type { LeftDraft } from '../renderer/host/host.ts';
import type { ChosenFiles } from './chosen-files.ts';
import type { DraftFolder } from './draft-folder.ts';
import type { Handlers } from './gateway.ts';

interface WindowDrafts {
  readonly calls: Pick<Handlers, 'keepDraft' | 'findLeftDraft' | 'adoptLeftDraft' | 'discardLeftDraft'>;
  /** Removes the window's draft for good: an autosave that is still on its way is ignored. */
  giveUp(): Promise<void>;
}

/** One window's part of the folder of drafts. */
export function draftCalls(folder: DraftFolder, chosen: ChosenFiles): WindowDrafts {
  let own = folder.newName();
  let offered: string | undefined;
  let isGivenUp = false;

  function giveUp(): Promise<void> {
    isGivenUp = true;
    return folder.remove(own);
  }

  async function offer(name: string): Promise<LeftDraft | null> {
    const stored = await folder.read(name);
    if (!stored) return null;
    offered = name;
    const { fileName, source, ...draft } = stored;
    const handle = source ? chosen.handleFor(source.path, source.fingerprint) : null;
    return { ...draft, file: fileName === undefined ? null : { name: fileName, handle } };
  }

  const calls: WindowDrafts['calls'] = {
    keepDraft(draft) {
      if (!draft || isGivenUp) return folder.remove(own);
      const { title, text, file } = draft;
      const source = file?.handle ? chosen.fileOf(file.handle) : undefined;
      return folder.write(own, { title, text, keptAt: Date.now(), fileName: file?.name, source });
    },
    async findLeftDraft() {
      // A page that starts again after a crash finds its own work first.
      const former = own;
      own = folder.newName();
      for (let name: string | undefined = former; name; name = folder.takeLeft()) {
        const draft = await offer(name);
        if (draft) return draft;
      }
      return null;
    },
    adoptLeftDraft() {
      own = offered ?? own;
      offered = undefined;
    },
    discardLeftDraft: () => (offered ? folder.remove(offered) : undefined),
  };
  return { calls, giveUp };
}
