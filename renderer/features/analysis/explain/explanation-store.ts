import { create } from 'zustand';
import { isFault } from '../../../../core/analysis/causes/cause.ts';
import type { Diagnosis, Finding, Reason } from '../../../../core/analysis/diagnosis.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { DebouncedMap } from './debounced-map.ts';

/** The latest diagnosis, steadied while the factory runs. */
interface Explanation extends Diagnosis {
  /** The nodes that a problem holds up, and those that are to blame for one. */
  readonly victims: ReadonlySet<string>;
  readonly culprits: ReadonlyMap<string, Finding>;
}

const NOTHING: Diagnosis = {
  tick: 0,
  problems: [],
  notes: [],
  reasons: new Map(),
  utilisation: { nodes: new Map(), links: new Map() },
  untraced: 0,
};

export const useExplanation = create<Explanation>(() => ({ ...NOTHING, victims: new Set(), culprits: new Map() }));

const steadyFindings = new DebouncedMap<Finding>();
const steadyReasons = new DebouncedMap<Reason>();

function show(diagnosis: Diagnosis, pace: 'easeTo' | 'jumpTo'): void {
  const latest = new Map([...diagnosis.problems, ...diagnosis.notes].map((finding) => [finding.key, finding]));
  const findings = [...steadyFindings[pace](latest).values()];
  const problems = findings.filter(({ cause }) => isFault(cause));
  useExplanation.setState({
    ...diagnosis,
    problems,
    notes: findings.filter(({ cause }) => !isFault(cause)),
    reasons: steadyReasons[pace](diagnosis.reasons),
    victims: new Set(problems.flatMap(({ affected }) => affected.map(({ node }) => node))),
    culprits: new Map(
      problems.flatMap((finding) =>
        finding.cause.link === undefined ? finding.cause.nodes.map((id) => [id, finding] as const) : [],
      ),
    ),
  });
}

useLive.subscribe(({ diagnosis, state }, before) => {
  if (state === 'faulted') show(NOTHING, 'jumpTo');
  else if (diagnosis && diagnosis !== before.diagnosis) show(diagnosis, state === 'running' ? 'easeTo' : 'jumpTo');
});

useDocument.subscribe(({ opened }, before) => {
  if (opened !== before.opened) show(NOTHING, 'jumpTo');
});
