import { Boxes } from 'lucide-react';
import type { ReactElement } from 'react';
import { withEnoughBuffer } from '../../core/editing/edits/enough-buffer.ts';
import { withUsualMachines } from '../../core/editing/edits/usual-machine.ts';
import { labelNode, setNodeSettings } from '../../core/editing/edits.ts';
import type { Kind } from '../../core/kinds/api/kind.ts';
import type { ScenarioNode } from '../../core/model/scenario.ts';
import { STATUSES } from '../../core/model/status.ts';
import { FieldRow } from '../forms/field-row.tsx';
import { SettingsForm } from '../forms/settings-form.tsx';
import { useDisplayUnits } from '../state/display-units.ts';
import { applyEdit } from '../state/document/apply-edit.ts';
import { edit } from '../state/document/document-store.ts';
import { useLockedSettings } from '../state/document/solving.ts';
import { useCatalog } from '../state/document/use-catalog.ts';
import { currentRegistry, registryOptions } from '../state/registry.ts';
import { useNodeReading } from '../state/run/readings.ts';
import { useNodeDetails } from '../state/run/watch.ts';
import { counted } from '../ui/counted.ts';
import { KindBadge } from '../ui/kind-badge.tsx';
import { drawParts } from '../ui/slots.tsx';
import { InspectorHead } from './inspector-head.tsx';
import { LiveFigures } from './live-figures.tsx';
import { nodeFigures } from './node-figures.ts';
import { inspectorParts } from './slots.ts';

function NodeReadings({ id, kind }: { id: string; kind: Kind }): ReactElement | null {
  const details = useNodeDetails(id);
  const reading = useNodeReading(id);
  const catalog = useCatalog();
  const units = useDisplayUnits();
  if (!details) return null;
  return (
    <LiveFigures
      action={drawParts(inspectorParts('nodeReadingTools'), { id, details, reading })}
      status={STATUSES[details.report.status]}
      figures={nodeFigures(details, reading, kind.fields, catalog, units)}
    />
  );
}

/** One node, or what several have in common. */
export function NodeInspector({ nodes }: { nodes: readonly ScenarioNode[] }): ReactElement {
  const [first] = nodes;
  const kind = nodes.every((node) => node.kind === first.kind) ? currentRegistry().kind(first.kind) : undefined;
  const single = nodes.length === 1 && kind;
  const isLocked = useLockedSettings({ nodes });
  const ids = nodes.map(({ id }) => id);
  return (
    <>
      <InspectorHead
        badge={
          kind ? (
            <KindBadge kind={kind} />
          ) : (
            <span className="kind-badge muted">
              <Boxes size={16} aria-hidden />
            </span>
          )
        }
        title={single ? kind.name : counted(nodes.length, 'node')}
        note={single ? `id: ${first.id}` : 'A change applies to all of them'}
        deletable
      />
      <div className="inspector-body">
        {drawParts(inspectorParts('nodeActions'), { nodes })}
        {single && (
          <section>
            <FieldRow
              field={{ type: 'text', label: 'Name', absent: kind.name }}
              value={first.label}
              commit={(text) => edit('Rename', (scenario) => labelNode(scenario, first.id, String(text ?? '')))}
            />
          </section>
        )}
        {single && drawParts(inspectorParts('nodeContents'), { node: first })}
        <SettingsForm
          isLocked={isLocked}
          of={nodes.map((node) => ({
            fields: currentRegistry().kind(node.kind)?.fields ?? {},
            values: node.settings ?? {},
          }))}
          change={(label, set) =>
            applyEdit(label, (scenario) =>
              withEnoughBuffer(
                withUsualMachines(
                  setNodeSettings(scenario, ids, set, registryOptions),
                  scenario,
                  'recipe' in set ? ids : [],
                  registryOptions,
                ),
                ({ id }) => ['recipe', 'recipes', 'overclockers'].some((key) => key in set) && ids.includes(id),
                currentRegistry(),
              ),
            )
          }
          after={single ? (setting) => drawParts(inspectorParts('settingNotes'), { node: first, setting }) : undefined}
        />
        {drawParts(inspectorParts('nodeSections'), { nodes })}
        {single && (
          <section>
            <h3 className="eyebrow">How it works</h3>
            <p className="muted">{kind.rule}</p>
          </section>
        )}
      </div>
      {single && drawParts(inspectorParts('readingNotes'), { part: 'node', id: first.id })}
      {single && <NodeReadings id={first.id} kind={kind} />}
    </>
  );
}
