import { X } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import type { ScenarioEvent, Settings } from '../../core/model/scenario.ts';
import { currentScenario } from '../state/document/document-store.ts';
import { partName } from '../state/document/node-name.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { draftEvent, firstValue, settingsOf } from './event-drafts.ts';
import { FieldEditor } from './field-editor.tsx';

interface Props {
  readonly event: ScenarioEvent;
  readonly change: (event: ScenarioEvent) => undefined;
}

function TargetRow({ event, change }: Props): ReactElement {
  const id = useId();
  const scenario = currentScenario();
  const targets = [
    ...scenario.nodes.map((node) => ({ node: node.id })),
    ...scenario.links.map((link) => ({ link: link.id })),
  ];
  return (
    <div className="field-row">
      <label htmlFor={id}>Node or link</label>
      <select
        id={id}
        className="box event-target"
        value={JSON.stringify('node' in event ? { node: event.node } : { link: event.link })}
        onChange={({ target }) => change(draftEvent(event.tick, targets[target.selectedIndex]))}
      >
        {targets.map((target) => (
          <option key={JSON.stringify(target)} value={JSON.stringify(target)}>
            {partName(scenario, target)}
          </option>
        ))}
      </select>
    </div>
  );
}

/** What an event changes, and the settings that it gives. */
export function ChangeForm({ event, change }: Props): ReactElement {
  const settings = settingsOf(currentScenario(), event);
  const unused = settings.filter(({ key }) => !Object.hasOwn(event.set, key));
  const used = Object.keys(event.set).flatMap((key) => settings.find((setting) => setting.key === key) ?? []);
  const changeSet = (set: Settings): undefined => change({ ...event, set });
  return (
    <>
      <TargetRow event={event} change={change} />
      {used.map(({ key, field: described }) => (
        <div key={key} className="event-setting">
          <div>
            <FieldEditor
              field={described}
              value={event.set[key] ?? undefined}
              commit={(value) => changeSet({ ...event.set, [key]: value ?? null })}
            />
          </div>
          <IconButton
            small
            icon={X}
            label={`Leave ${described.label} alone`}
            onClick={() => changeSet(Object.fromEntries(Object.entries(event.set).filter(([each]) => each !== key)))}
          />
        </div>
      ))}
      {unused.length > 0 && (
        <select
          className="box"
          aria-label="Add a setting"
          value=""
          onChange={({ target }) => {
            const setting = unused[target.selectedIndex - 1];
            changeSet({ ...event.set, [setting.key]: firstValue(setting) });
          }}
        >
          <option value="">Add a setting…</option>
          {unused.map((setting) => (
            <option key={setting.key} value={setting.key}>
              {setting.field.label}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
