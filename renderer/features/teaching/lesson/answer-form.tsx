import { Download } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import { Dialog } from '../../../ui/dialog.tsx';

interface Props {
  readonly save: (answer: Scenario) => void;
}

function NameDialog({ save, close }: Props & { close: () => void }): ReactElement {
  const [name, setName] = useState(currentScenario().student ?? '');
  const student = name.trim();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    edit('Sign Answer', (answer) => (answer.student === student ? answer : { ...answer, student }));
    close();
    save(currentScenario());
  };
  return (
    <Dialog title="Save your answer" className="answer-dialog" onClose={close}>
      <form onSubmit={submit}>
        <p className="muted">Hand the file in, or open it later to go on.</p>
        <label>
          Your name
          <span className="box">
            <input className="primary" value={name} onChange={({ target }) => setName(target.value)} />
          </span>
        </label>
        <button type="submit" className="button primary" disabled={student === ''}>
          Save
        </button>
      </form>
    </Dialog>
  );
}

export function SaveAnswerButton({ save, isNext }: Props & { isNext: boolean }): ReactElement {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button type="button" className={`button ${isNext ? 'primary' : 'outlined'}`} onClick={() => setAsking(true)}>
        <Download size={14} aria-hidden />
        Save answer
      </button>
      {asking && <NameDialog save={save} close={() => setAsking(false)} />}
    </>
  );
}
