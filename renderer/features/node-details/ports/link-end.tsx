import type { ReactElement } from 'react';
import { setLinkSettings } from '../../../../core/editing/edits.ts';
import type { Field } from '../../../../core/kinds/api/field.ts';
import { portsReached } from '../../../../core/kinds/api/port.ts';
import type { ScenarioLink } from '../../../../core/model/scenario.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { registryOptions } from '../../../state/registry.ts';
import { usePorts } from './use-ports.ts';

/** Stands for naming no port. */
const COMBINED = '(all)';

const ENDS = {
  from: { key: 'fromPort', direction: 'out', label: 'Sender’s port' },
  to: { key: 'port', direction: 'in', label: 'Receiver’s port' },
} as const;

/** Chooses the port at one end of a link: one by name, or all that fit acting as one. */
export function LinkEndPort({ link, end }: { link: ScenarioLink; end: 'from' | 'to' }): ReactElement {
  const { key, direction, label } = ENDS[end];
  const ports = usePorts(link[end]);
  const combined = portsReached(ports, link.carries, direction);
  const named = ports.filter((port) => portsReached([port], link.carries, direction, port.name).length > 0);
  const labels = combined.map((port) => port.label);
  const isSole = named.length === 1 && combined.length === 1;
  const choices = named.map(({ name, label, isFallback }) => ({
    value: name,
    label: isFallback ? `${label} (fallback)` : label,
  }));
  const field: Field = {
    type: 'choice',
    label,
    required: true,
    choices: isSole ? choices : [{ value: COMBINED, label: 'All combined' }, ...choices],
    help: link[key] === undefined && labels.length > 1 ? `${labels.join(' and ')} act as one.` : undefined,
  };
  return (
    <FieldEditor
      field={field}
      value={link[key] ?? (isSole ? named[0].name : COMBINED)}
      commit={(name) =>
        applyEdit('Change Port', (scenario) =>
          setLinkSettings(scenario, [link.id], { [key]: name === COMBINED ? null : name }, registryOptions),
        )
      }
    />
  );
}
