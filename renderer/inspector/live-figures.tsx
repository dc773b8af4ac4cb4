import type { ReactElement, ReactNode } from 'react';
import type { Tone } from '../../core/model/status.ts';
import { ScrollArea } from '../ui/scroll-area.tsx';

export type Figure = readonly [name: string, words: string];

interface Props {
  readonly status: { readonly words: string; readonly tone: Tone };
  readonly figures: readonly Figure[];
  /** Beside the heading. */
  readonly action?: ReactNode;
}

/** A status and the exact figures behind it. It sits under the settings, which must not move as rows come and go. */
export function LiveFigures({ status, figures, action }: Props): ReactElement {
  return (
    <ScrollArea className="live-figures" label="Readings">
      <header>
        <h3 className="eyebrow">Readings</h3>
        {action}
        <span className="status-pill" data-tone={status.tone}>
          {status.words}
        </span>
      </header>
      <dl>
        {figures.map(([name, words], row) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two items may share a name, and a row holds no state.
          <div key={row}>
            <dt>{name}</dt>
            <dd>{words}</dd>
          </div>
        ))}
      </dl>
    </ScrollArea>
  );
}
