import type { ReactElement } from 'react';
import { patched } from '../../../../../core/base/plain-data.ts';
import { LINK_FIELDS } from '../../../../../core/kinds/api/link-fields.ts';
import type { Lock } from '../../../../../core/model/lesson.ts';
import type { Scenario } from '../../../../../core/model/scenario.ts';
import { withLocks } from '../../../../../core/teaching/authoring.ts';
import { hasZones, nameOf } from '../../../../../core/teaching/breaches.ts';
import type { Configured } from '../../../../forms/common-settings.ts';
import { byId } from '../../../../state/document/by-id.ts';
import { currentRegistry, registryOptions } from '../../../../state/registry.ts';
import { useSelection } from '../../../../state/selection-store.ts';
import { Button } from '../../../../ui/button.tsx';
import { EntryRow } from './entry-row.tsx';
import { FreeSettings, freeWords } from './free-settings.tsx';
import { replacing, reviseLesson } from './lesson-edits.ts';

/** Undefined once its node or link has been removed. */
function subjectOf(lock: Lock, scenario: Scenario): (Configured & { name: string }) | undefined {
  const node = byId(scenario.nodes).get(lock.node ?? '');
  const fields = currentRegistry().kind(node?.kind ?? '')?.fields ?? {};
  if (node) return { name: nameOf(node, registryOptions), fields, values: node.settings ?? {} };
  const endName = (id: string): string => nameOf(byId(scenario.nodes).get(id) ?? { kind: id }, registryOptions);
  const link = byId(scenario.links).get(lock.link ?? '');
  return (
    link && {
      name: `${endName(link.from)} → ${endName(link.to)}`,
      fields: LINK_FIELDS,
      values: link,
    }
  );
}

function addLocks(nodes: Iterable<string>, links: Iterable<string>): void {
  reviseLesson('Lock', ({ locks = [] }) => ({ locks: withLocks(locks, nodes, links) }));
}

function LockRow({ scenario, lock, index }: { scenario: Scenario; lock: Lock; index: number }): ReactElement | null {
  const subject = subjectOf(lock, scenario);
  if (!subject) return null;
  const store = (next?: Lock): unknown =>
    reviseLesson(next ? 'Change Lock' : 'Unlock', ({ locks }) => ({ locks: replacing(locks, index, next) }));
  const isNamesake = scenario.nodes.some(
    (node) => lock.node && node.id !== lock.node && nameOf(node, registryOptions) === subject.name,
  );
  const free = freeWords(subject, lock.except);
  return (
    <EntryRow
      name={subject.name}
      notes={[isNamesake && `id: ${lock.node}`, free && `free: ${free}`]}
      removal="Unlock"
      remove={() => store()}
    >
      <FreeSettings
        of={subject}
        free={lock.except}
        withPosition={lock.node !== undefined && hasZones(scenario)}
        change={(except) => store(patched(lock, { except }))}
      />
    </EntryRow>
  );
}

export function LocksForm({ scenario }: { scenario: Scenario }): ReactElement {
  const { nodes, links } = useSelection();
  const locks = scenario.lesson?.locks ?? [];
  const lockAll = (): void => addLocks(byId(scenario.nodes).keys(), byId(scenario.links).keys());
  return (
    <section aria-label="Locks">
      <h2 className="eyebrow">Locks</h2>
      <p className="field-message">What is locked must stay as it is. Unfold a lock to leave some settings free.</p>
      <ul>
        {locks.map((lock, index) => (
          <LockRow key={JSON.stringify([lock.node, lock.link])} scenario={scenario} lock={lock} index={index} />
        ))}
      </ul>
      <div className="author-buttons">
        <Button look="small outlined" disabled={nodes.size + links.size === 0} onClick={() => addLocks(nodes, links)}>
          Lock selection
        </Button>
        <Button look="small outlined" onClick={lockAll}>
          Lock everything
        </Button>
        {locks.length > 1 && (
          <Button look="small outlined" onClick={() => reviseLesson('Unlock', () => ({ locks: [] }))}>
            Unlock all
          </Button>
        )}
      </div>
    </section>
  );
}
