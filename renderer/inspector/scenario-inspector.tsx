import { Workflow } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { setTopLevel } from '../../core/editing/edits.ts';
import type { Scenario } from '../../core/model/scenario.ts';
import { CommandButton } from '../commands/command-button.tsx';
import type { Commit } from '../forms/field-props.ts';
import { FieldRow } from '../forms/field-row.tsx';
import { TextBox } from '../forms/text-box.tsx';
import { applyEdit } from '../state/document/apply-edit.ts';
import { useIsSolving } from '../state/document/solving.ts';
import { registryOptions } from '../state/registry.ts';
import { counted } from '../ui/counted.ts';
import { drawParts } from '../ui/slots.tsx';
import { InspectorHead } from './inspector-head.tsx';
import { inspectorParts } from './slots.ts';

const SEED = {
  type: 'whole',
  label: 'Seed',
  min: Number.MIN_SAFE_INTEGER,
  absent: 'none',
  help: 'With a seed, chances are rolled repeatably. Without, they add up exactly.',
} as const;

function setting(key: 'name' | 'description' | 'seed'): Commit {
  return (value) =>
    applyEdit(`Change ${key}`, (scenario) => setTopLevel(scenario, { [key]: value ?? null }, registryOptions));
}

export function ScenarioInspector({ scenario }: { scenario: Scenario }): ReactElement {
  const { name, description = '', seed, nodes, links, events } = scenario;
  const isSolving = useIsSolving();
  const nameId = useId();
  const descriptionId = useId();
  const parts = [counted(nodes.length, 'node'), counted(links.length, 'link')];
  if (events.length > 0) parts.push(counted(events.length, 'event'));
  return (
    <>
      <InspectorHead
        badge={
          <span className="kind-badge muted">
            <Workflow size={16} aria-hidden />
          </span>
        }
        title="Scenario"
        note={parts.join(', ')}
      />
      <div className="inspector-body">
        {!isSolving && (
          <section>
            <div className="field-stack">
              <label htmlFor={nameId}>Name</label>
              <TextBox
                id={nameId}
                text={name ?? ''}
                placeholder="Untitled"
                commit={(text) => setting('name')(text.trim() || undefined)}
              />
            </div>
            <div className="field-stack">
              <label htmlFor={descriptionId}>Description</label>
              <TextBox
                id={descriptionId}
                multiline
                text={description}
                placeholder="What should a reader look for?"
                commit={(text) => setting('description')(text.trim() || undefined)}
              />
            </div>
            <FieldRow field={SEED} value={seed} commit={setting('seed')} />
            {inspectorParts('scenarioActions').map((command) => (
              <CommandButton key={command.id} command={command} worded className="outlined systems-wide" />
            ))}
          </section>
        )}
        {!isSolving && drawParts(inspectorParts('scenarioSections'), { scenario })}
        <section>
          <p className="muted">Select a node or a link to see its readings and change its settings.</p>
        </section>
      </div>
    </>
  );
}
