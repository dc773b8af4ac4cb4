import type { ComponentProps } from 'react';
import { field } from '../../../../core/kinds/api/field.ts';
import { ChangeForm } from '../../../forms/change-form.tsx';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { Button } from '../../../ui/button.tsx';
import { RefusalMessage } from '../../../ui/refusal-message.tsx';
import './events.css';
import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import type { ScenarioEvent } from '../../../../core/model/scenario.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { partName } from '../../../state/document/node-name.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { replaceEvents, useEventDialog } from './event-edits.ts';

function close(): void {
  useEventDialog.setState({ open: undefined });
}

interface Props {
  readonly replaces: readonly ScenarioEvent[];
  readonly drafts: readonly ScenarioEvent[];
}

function OpenDialog({ replaces, drafts: first }: Props): ReactElement {
  const [drafts, setDrafts] = useState(first);
  const [shown, setShown] = useState(0);
  const [refusal, setRefusal] = useState<string>();
  const isNew = replaces.length === 0;
  const finish = (label: string, next: readonly (ScenarioEvent | undefined)[]): void => {
    const setsNothing = next.some((event) => event && Object.keys(event.set).length === 0);
    const reason = setsNothing ? 'An event needs a setting to change.' : replaceEvents(label, replaces, next);
    setRefusal(reason);
    if (!reason) close();
  };
  const withShown = <Other,>(other: Other): (ScenarioEvent | Other)[] =>
    drafts.map((event, index) => (index === shown ? other : event));
  return (
    <Dialog title={isNew ? 'Schedule an event' : 'Scheduled event'} className="event-dialog" onClose={close}>
      {drafts.length > 1 && (
        <select
          className="box event-choice"
          aria-label="Event"
          value={shown}
          onChange={({ target }) => setShown(target.selectedIndex)}
        >
          {[...drafts.entries()].map(([place, event]) => (
            <option key={place} value={place}>
              {place + 1} of {drafts.length}: {partName(currentScenario(), event)}, at {formatClock(event.tick)}
            </option>
          ))}
        </select>
      )}
      <EventForm key={shown} event={drafts[shown]} change={(event) => void setDrafts(withShown(event))} />
      <RefusalMessage reason={refusal} />
      <footer>
        {!isNew && (
          <Button look="event-remove" onClick={() => finish('Remove Event', withShown(undefined))} icon={Trash2}>
            Remove
          </Button>
        )}
        <Button look="outlined" onClick={close}>
          Cancel
        </Button>
        <Button look="primary" onClick={() => finish(isNew ? 'Add Event' : 'Change Event', drafts)}>
          {isNew ? 'Add' : 'Save'}
        </Button>
      </footer>
    </Dialog>
  );
}

export function EventDialog(): ReactElement | undefined {
  const open = useEventDialog((dialog) => dialog.open);
  return open && <OpenDialog {...open} />;
}

function EventForm({ event, change }: ComponentProps<typeof ChangeForm>): ReactElement {
  return (
    <>
      <FieldEditor
        field={field.whole('Tick', {
          required: true,
          min: 1,
          help: `At ${formatClock(event.tick)}; a second is 20 ticks.`,
        })}
        value={event.tick}
        commit={(tick) => (typeof tick === 'number' ? change({ ...event, tick }) : 'An event needs a tick.')}
      />
      <ChangeForm event={event} change={change} />
    </>
  );
}
