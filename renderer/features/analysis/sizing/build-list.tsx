import { type ReactElement, useRef } from 'react';
import type { Answer } from '../../../../core/analysis/sizing/answer.ts';
import { buildList, buildListCsv, buildListText } from '../../../../core/analysis/sizing/build-list.ts';
import { host } from '../../../host/app-host.ts';
import { Button } from '../../../ui/button.tsx';
import { toast } from '../../../ui/toast-store.ts';
import { saveCsv } from '../save-csv.ts';

export function BuildList({ answer }: { answer: Answer }): ReactElement {
  const rows = buildList(answer);
  const text = useRef<HTMLTextAreaElement>(null);
  const copy = (): void => {
    text.current?.focus();
    text.current?.select();
    host.clipboard('copy').then(
      () => toast('Copied the build list'),
      (error: Error) => toast(error.message, 'warning'),
    );
  };
  return (
    <div className="sizing-row">
      <textarea ref={text} className="box sizing-list" aria-label="Build list" readOnly value={buildListText(rows)} />
      <Button look="small outlined" onClick={copy}>
        Copy
      </Button>
      <Button look="small outlined" onClick={() => saveCsv(`${answer.targets[0].name} build list`, buildListCsv(rows))}>
        Save as CSV
      </Button>
    </div>
  );
}
