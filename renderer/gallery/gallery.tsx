import './gallery.css';
import { type ReactElement, useMemo } from 'react';
import { EXAMPLES } from '../../assets/examples/index.ts';
import { openExample } from '../document/file-actions.ts';
import { openScenario } from '../document/open-scenario.ts';
import { Dialog } from '../ui/dialog.tsx';
import { hideGallery, useGallery } from './gallery-store.ts';
import { Thumbnail } from './thumbnail.tsx';

function ExampleCard({ example }: { example: (typeof EXAMPLES)[number] }): ReactElement {
  const { scenario } = useMemo(() => openScenario(example.id, example.text), [example]);
  const choose = (): void => {
    hideGallery();
    openExample(example);
  };
  return (
    <button type="button" className="example" onClick={choose}>
      <Thumbnail scenario={scenario} />
      <strong>{scenario.name}</strong>
      <span className="muted">{scenario.description}</span>
    </button>
  );
}

export function Gallery(): ReactElement | null {
  if (!useGallery(({ open }) => open)) return null;
  return (
    <Dialog title="Examples" className="gallery" onClose={hideGallery}>
      <div className="examples">
        {EXAMPLES.map((example) => (
          <ExampleCard key={example.id} example={example} />
        ))}
      </div>
    </Dialog>
  );
}
