import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Finding } from '../../../../core/analysis/diagnosis.ts';
import type { Fix } from '../../../../core/analysis/fixes/fixes.ts';
import { commitTyping } from '../../../host/commit-typing.ts';
import type { Answer } from '../../../host/worker.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import { analyseSnapshot } from '../../../state/run/analyse-snapshot.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { useRunRevision } from '../../../state/run/run-revision.ts';
import { Button } from '../../../ui/button.tsx';
import { toast } from '../../../ui/toast-store.ts';

function startWorker(): Worker {
  return new Worker(new URL('./fixes.worker.ts', import.meta.url), { type: 'module' });
}

/** A fix holds a whole scenario, so one from an older revision would take back the edits made since. */
function applyFix({ title, scenario, operations }: Fix, revision: number): void {
  commitTyping();
  if (useRunRevision.getState() !== revision) {
    toast('The scenario has changed, so the fixes are being tried again.', 'warning');
    return;
  }
  // It came from another thread, so only its text can tell whether it differs.
  const editsDocument = JSON.stringify(scenario) !== JSON.stringify(currentScenario());
  if (editsDocument) edit(title, () => scenario);
  if (useLive.getState().state !== 'stopped') for (const change of operations) sendToRun({ type: 'operate', change });
  toast(editsDocument ? `Applied: ${title}.` : `Applied to this run: ${title}.`);
}

/** The changes that helped when they were tried on a copy of the run. Any edit or click has them tried again. */
export function FixList({ finding }: { finding: Finding }): ReactElement {
  const revision = useRunRevision();
  const display = useDisplayUnits();
  const [tried, setTried] = useState<{ revision: number; answer: Answer<Fix[]> }>();
  // Its figures change with every diagnosis, which is no reason to start over.
  const latest = useRef(finding);
  latest.current = finding;
  useEffect(() => {
    const question = {
      scenario: currentScenario(),
      display,
      get finding(): Finding {
        return latest.current;
      },
    };
    return analyseSnapshot<Fix[]>(startWorker, question, (answer) => setTried({ revision, answer }));
  }, [revision, display]);

  if (tried?.revision !== revision) return <p className="fix-note">Trying fixes on a copy of the run…</p>;
  if ('fault' in tried.answer) return <p className="fix-note">{tried.answer.fault}</p>;
  if (tried.answer.result.length === 0) return <p className="fix-note">No single change that was tried helped.</p>;
  return (
    <ul className="fix-list" aria-label="Fixes">
      {tried.answer.result.map((fix) => (
        <li key={fix.title}>
          <Button look="small outlined" aria-label={`Apply: ${fix.title}`} onClick={() => applyFix(fix, revision)}>
            Apply
          </Button>
          <span>
            <strong>{fix.title}.</strong> <span className="fix-gain">{fix.measured}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}
