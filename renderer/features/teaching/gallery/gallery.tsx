import './gallery.css';
import { type ReactElement, useMemo } from 'react';
import { EXAMPLES } from '../../../../assets/examples/index.ts';
import { LESSONS } from '../../../../assets/lessons/index.ts';
import { openExample } from '../../../state/file/file-actions.ts';
import { openScenario } from '../../../state/file/open-scenario.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { hideGallery, useGallery } from './gallery-store.ts';
import { Thumbnail } from './thumbnail.tsx';

const SECTIONS = [
  {
    title: 'Lessons',
    about: 'One idea each: see it in a few steps, then solve a task that is checked for you.',
    files: LESSONS,
  },
  {
    title: 'Small factories',
    about: 'They open running. Change anything, and see what follows.',
    files: EXAMPLES.filter(({ isAdvanced }) => !isAdvanced),
  },
  {
    title: 'Going further',
    about: 'Steam, containers, slot rules, custom recipes, computers, carts and sides.',
    files: EXAMPLES.filter(({ isAdvanced }) => isAdvanced),
  },
];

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
    <Dialog title="Lessons and examples" className="gallery" onClose={hideGallery}>
      {SECTIONS.map(({ title, about, files }) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          <p className="muted">{about}</p>
          <div className="examples">
            {files.map((example) => (
              <ExampleCard key={example.id} example={example} />
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
