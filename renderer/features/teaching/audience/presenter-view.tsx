import { useSelector } from '@xstate/react';
import { ScreenShare } from 'lucide-react';
import type { ReactNode } from 'react';
import { type ReactElement, useEffect } from 'react';
import { attached, PRESENTER_NOTE } from '../../../../core/model/attachment.ts';
import { IS_HANDOUT } from '../../../host/is-handout.ts';
import { partName } from '../../../state/document/node-name.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { Presentation } from '../present/presentation.tsx';
import type { Show } from '../present/show-store.ts';
import { useShow } from '../present/show-store.ts';
import { closeAudience, openAudience, useAudience } from './audience-link.ts';

function PresenterNotes({ show }: { show: Show }): ReactElement {
  const index = useSelector(show, ({ context }) => context.index);
  const { scenario, steps } = show.getSnapshot().context;
  const { notes, highlight } = steps[index];
  const next = steps.at(index + 1);
  const lit = [
    ...scenario.nodes
      .filter(({ id }) => highlight?.nodes?.includes(id))
      .map((holder) => ({ holder, part: { node: holder.id } })),
    ...scenario.links
      .filter(({ id }) => highlight?.links?.includes(id))
      .map((holder) => ({ holder, part: { link: holder.id } })),
  ];
  const partNotes = lit.flatMap(({ holder, part }) => {
    const text = attached(holder, PRESENTER_NOTE.id);
    return text ? `${partName(scenario, part)}: ${text}` : [];
  });
  const opening = index === 0 && attached(scenario, PRESENTER_NOTE.id);
  return (
    <section className="presenter-notes" aria-label="Presenter’s notes">
      <h2>Notes</h2>
      <p>{[opening, notes, ...partNotes].filter(Boolean).join('\n') || 'None for this step.'}</p>
      <h2>Next</h2>
      <p>{next ? next.caption || `Step ${index + 2}` : 'This is the last step.'}</p>
    </section>
  );
}

/** A presentation that can have an audience window. Without one this screen is the room's, so it shows no notes. */
function PresenterView({ show }: { show: Show }): ReactElement {
  const { isWatching } = useAudience();
  useEffect(() => closeAudience, []);
  const toggle = (): void => (isWatching ? closeAudience() : openAudience(show));
  return (
    <Presentation
      show={show}
      aside={isWatching && <PresenterNotes show={show} />}
      buttons={<IconButton icon={ScreenShare} label="Audience window" aria-pressed={isWatching} onClick={toggle} />}
    />
  );
}

/** A presentation takes the editor's place. A handout has no second window. */
export function ShowScreen({ children }: { children?: ReactNode }): ReactNode {
  const { show } = useShow();
  if (!show) return children;
  return IS_HANDOUT ? <Presentation show={show} /> : <PresenterView show={show} />;
}
