import { LongList } from '../../../ui/long-list.tsx';
import './explain.css';
import { ChevronRight, CircleCheck, Gauge, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { isFault } from '../../../../core/analysis/causes/cause.ts';
import type { Finding } from '../../../../core/analysis/diagnosis.ts';
import { useIsSolving } from '../../../state/document/solving.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { useWhyRequest } from '../../../state/selection-store.ts';
import { counted } from '../../../ui/counted.ts';
import { useExplanation } from './explanation-store.ts';
import { FixList } from './fix-list.tsx';
import { askWhy, revealCulprit } from './lit-path.ts';

/** The key of the one finding that is unfolded. */
const useUnfolded = create<{ key?: string }>(() => ({}));

export function openProblem(key: string): void {
  useUnfolded.setState({ key });
  usePreferences.setState({ dockTab: 'problems' });
}

function showRow(row: HTMLElement | null): void {
  row?.parentElement?.scrollIntoView({ block: 'nearest' });
}

function FindingRow({ finding }: { finding: Finding }): ReactElement {
  const { key, cause, affected } = finding;
  const isOpen = useUnfolded((unfolded) => unfolded.key === key);
  const isLit = useWhyRequest((asking) => asking.key === key);
  const Icon = isFault(cause) ? TriangleAlert : Gauge;
  const isSolving = useIsSolving();
  const choose = (): void => {
    useUnfolded.setState({ key: isOpen && isLit ? undefined : key });
    revealCulprit(finding);
  };
  return (
    <>
      <button type="button" className="finding-head" aria-expanded={isOpen} onClick={choose}>
        <ChevronRight size={14} aria-hidden />
        <Icon size={15} aria-hidden />
        <span>{cause.text}</span>
        {affected.length > 0 && <span className="muted">holds up {counted(affected.length, 'node')}</span>}
      </button>
      {isOpen && (
        <div className="finding-body" ref={showRow}>
          {!isSolving && <FixList finding={finding} />}
          <LongList aria-label="Held up" items={affected}>
            {({ node, state, text }) => (
              <button type="button" className="why-text muted" title={text} onClick={() => askWhy(node)}>
                {state}
              </button>
            )}
          </LongList>
        </div>
      )}
    </>
  );
}

function Findings({ title, findings }: { title: string; findings: readonly Finding[] }): ReactElement | null {
  if (findings.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3 className="eyebrow">{title}</h3>
      <LongList
        items={findings}
        keyOf={({ key }) => key}
        rowProps={({ cause }) => ({ className: 'finding', 'data-problem': isFault(cause) })}
      >
        {(finding) => <FindingRow finding={finding} />}
      </LongList>
    </section>
  );
}

export function ProblemsPanel(): ReactElement {
  const { tick, problems, notes, untraced } = useExplanation();
  const isFaulted = useLive(({ state }) => state === 'faulted');
  if (isFaulted) return <p className="dock-note">The run had to stop. Rewind or reset it to see its problems.</p>;
  return (
    <div className="problems">
      {problems.length === 0 && (
        <p className="problems-note">
          <CircleCheck size={15} aria-hidden />
          {tick === 0 ? 'No mistakes found in the design. Run it to see what holds it up.' : 'No problems found.'}
        </p>
      )}
      <Findings title={tick === 0 ? 'Mistakes in the design' : 'Root causes'} findings={problems} />
      <Findings title="What sets the pace" findings={notes} />
      {untraced > 0 && <p className="problems-note">Not traced: {counted(untraced, 'more node')} in trouble.</p>}
    </div>
  );
}

/** It keeps its room while there are none, so that the tabs beside it stay put. */
export function ProblemCount(): ReactElement {
  const count = useExplanation(({ problems }) => problems.length);
  return (
    <span className="problem-count" data-any={count > 0}>
      {count > 99 ? '99+' : count}
    </span>
  );
}
