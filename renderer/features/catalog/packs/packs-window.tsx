import { Button } from '../../../ui/button.tsx';
import { GuessedTypes } from './guessed-types.tsx';
import { InstanceList } from './instance-list.tsx';
import './pack-lists.css';
import './packs.css';
import { PackageOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { showPacks, usePacks } from '../../../state/document/pack-store.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { showRecipes } from '../recipes/browser-store.ts';
import { cancelImport, importPacks } from './pack-actions.ts';
import { PackCard } from './pack-card.tsx';
import { chooseSources } from './pack-sources.ts';
import { UndefinedTags } from './undefined-tags.tsx';

function ImportProgress(): ReactElement | null {
  const progress = usePacks((state) => state.progress);
  if (!progress) return null;
  return (
    <div className="pack-progress">
      <span role="status">{progress.doing}…</span>
      <progress aria-label="Import" value={progress.share} />
      <Button look="small outlined" onClick={cancelImport}>
        Cancel
      </Button>
    </div>
  );
}

function browse(): void {
  showPacks(false);
  showRecipes({});
}

export function PacksWindow(): ReactElement | null {
  const isOpen = usePacks((state) => state.isOpen);
  const merged = usePacks((state) => state.merged);
  const failures = usePacks((state) => state.failures);
  const sources = usePacks(({ collection }) => collection.sources);
  if (!isOpen) return null;
  return (
    <Dialog title="Packs" className="packs" onClose={() => showPacks(false)}>
      <ImportProgress />
      {failures.map((failure) => (
        <p key={failure} className="pack-failure" role="alert">
          {failure}
        </p>
      ))}
      {merged ? (
        <div className="packs-body">
          <div>
            {merged.notices.map((notice) => (
              <p key={notice} className="pack-notice">
                {notice}
              </p>
            ))}
            {sources.map((source, index) => (
              <PackCard
                key={source.name}
                source={source}
                summaries={merged.summaries.filter((each) => each.source === source.name)}
                isFirst={index === 0}
              />
            ))}
          </div>
          <div>
            <InstanceList />
            <GuessedTypes types={merged.guessedTypes} />
            <UndefinedTags tags={merged.undefinedTags} />
          </div>
        </div>
      ) : (
        <div className="packs-empty">
          <PackageOpen size={32} aria-hidden />
          <h3>Build with the recipes of the mods that you play</h3>
          <p className="muted">
            Drop a mod’s jar, a “mods” folder, a whole instance or a data pack anywhere on this window.
          </p>
          <InstanceList />
        </div>
      )}
      <footer>
        <p className="muted packs-note">{merged && 'Later packs win. A saved scenario holds what it uses of them.'}</p>
        <Button look="outlined" onClick={() => chooseSources('folder', importPacks)}>
          Import folder…
        </Button>
        <button
          type="button"
          className={merged ? 'button outlined' : 'button primary'}
          onClick={() => chooseSources('archives', importPacks)}
        >
          Import zip or jar…
        </button>
        <button type="button" className={merged ? 'button primary' : 'button outlined'} onClick={browse}>
          Browse recipes
        </button>
      </footer>
    </Dialog>
  );
}
