import { useDisplayUnits } from '../../../state/display-units.ts';
import '../../../library/library.css';
import { Spline } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { cablesLeft } from '../../../../core/teaching/allowance.ts';
import { EntryButton } from '../../../library/entry-button.tsx';
import { partEntries } from '../../../library/part-entries.ts';
import { cableName, leftWords } from '../../../library/stock-words.ts';
import { useChosenCable } from '../../../state/document/chosen-cable.ts';
import { useDocument } from '../../../state/document/document-store.ts';

/** What the student may add, and how many are left. A marked cable is what the next link of its medium becomes. */
export function PartList({ start }: { start: Scenario }): ReactElement | null {
  const answer = useDocument(({ scenario }) => scenario);
  const units = useDisplayUnits();
  const chosen = useChosenCable(({ cable }) => cable);
  const parts = (partEntries(answer) ?? []).map((part, place) => ({ part, place }));
  const cables = (cablesLeft(start, answer) ?? []).map((cable, place) => ({ ...cable, place }));
  if (parts.length + cables.length === 0) return null;
  return (
    <section className="lesson-parts" aria-label="Parts">
      <h3 className="eyebrow">Your parts</h3>
      <div>
        {parts.map(({ part, place }) => (
          <EntryButton key={place} entry={part} detail={leftWords(part.left)} disabled={part.left === 0} />
        ))}
        {cables.map(({ entry, left, place }) => {
          const rivals = cables.filter((other) => other.entry.carries === entry.carries && other.left > 0);
          const next = rivals.find((other) => other.entry === chosen) ?? rivals[0];
          return (
            <button
              key={place}
              type="button"
              className="library-entry lesson-cable"
              title="Drag from one node’s handle to another node to lay it"
              aria-pressed={rivals.length > 1 ? next.entry === entry : undefined}
              disabled={left === 0}
              onClick={() => useChosenCable.setState({ cable: entry })}
            >
              <span className="kind-badge" style={{ color: `var(--medium-${entry.carries})` }}>
                <Spline size={16} aria-hidden />
              </span>
              <span>
                {cableName(entry, units)}
                <small className="muted">{leftWords(left)}</small>
              </span>
            </button>
          );
        })}
      </div>
    </section>
  );
}
