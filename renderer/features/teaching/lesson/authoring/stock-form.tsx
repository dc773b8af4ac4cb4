import type { ReactElement } from 'react';
import { MEDIA } from '../../../../../core/base/medium.ts';
import { patched } from '../../../../../core/base/plain-data.ts';
import { LINK_FIELDS } from '../../../../../core/kinds/api/link-fields.ts';
import type { Cable, Part } from '../../../../../core/model/lesson.ts';
import type { Scenario, Settings } from '../../../../../core/model/scenario.ts';
import { cableLike, partLike } from '../../../../../core/teaching/authoring.ts';
import { nameOf } from '../../../../../core/teaching/breaches.ts';
import type { Configured } from '../../../../forms/common-settings.ts';
import { FieldRow } from '../../../../forms/field-row.tsx';
import { SettingsForm } from '../../../../forms/settings-form.tsx';
import { LIBRARY_ENTRIES } from '../../../../library/library-entries.ts';
import { cableName } from '../../../../library/stock-words.ts';
import { currentRegistry } from '../../../../state/registry.ts';
import { useSelection } from '../../../../state/selection-store.ts';
import { Button } from '../../../../ui/button.tsx';
import { EntryRow } from './entry-row.tsx';
import { FreeSettings, freeWords } from './free-settings.tsx';
import { replacing, reviseLesson } from './lesson-edits.ts';
import { WordSelect } from './word-select.tsx';

const MOST = { type: 'whole', label: 'How many', min: 1, absent: 'any number' } as const;

/** What differs between the list of parts and that of cables. */
interface StockList<Entry> {
  readonly key: 'parts' | 'cables';
  readonly title: string;
  readonly noun: string;
  readonly offers: readonly Entry[];
  name(entry: Entry): string;
  configured(entry: Entry): Configured;
  withSettings(entry: Entry, set: Settings): Entry;
}

const PARTS: StockList<Part> = {
  key: 'parts',
  title: 'Parts',
  noun: 'node',
  offers: LIBRARY_ENTRIES.map(({ node }) => partLike(node)),
  name: nameOf,
  configured: ({ kind, settings = {} }) => ({ fields: currentRegistry().kind(kind)?.fields ?? {}, values: settings }),
  withSettings: (part, set) => ({ ...part, settings: patched(part.settings, set) }),
};

const CABLES: StockList<Cable> = {
  key: 'cables',
  title: 'Cables',
  noun: 'link',
  offers: MEDIA.map((carries) => ({ carries })),
  name: cableName,
  configured: (values) => ({ fields: LINK_FIELDS, values }),
  withSettings: patched,
};

interface Props<Entry> {
  readonly shelf: StockList<Entry>;
  readonly entries?: readonly Entry[];
  /** Entries like what is selected on the canvas. */
  readonly selected: readonly Entry[];
}

function StockListForm<Entry extends Part | Cable>({ shelf, entries, selected }: Props<Entry>): ReactElement {
  const { key, title, noun, offers } = shelf;
  const store = (next?: readonly Entry[]): string | undefined =>
    reviseLesson(`Change ${title}`, () => ({ [key]: next }));
  const add = (more: readonly Entry[]): unknown => store([...(entries ?? []), ...more]);
  const row = (entry: Entry, index: number): ReactElement => {
    const put = (next?: Entry): string | undefined => store(replacing(entries, index, next));
    const free = freeWords(shelf.configured(entry), entry.except);
    const notes = [entry.most === undefined ? 'any number' : `up to ${entry.most}`, free && `free: ${free}`];
    return (
      <EntryRow key={index} name={shelf.name(entry)} notes={notes} removal="Remove" remove={() => put()}>
        <FieldRow
          field={{ type: 'text', label: 'Name', absent: shelf.name(entry) }}
          value={entry.label}
          commit={(label) => put(patched(entry, { label }))}
        />
        <FieldRow field={MOST} value={entry.most} commit={(most) => put(patched(entry, { most }))} />
        <FreeSettings
          of={shelf.configured(entry)}
          free={entry.except}
          change={(except) => put(patched(entry, { except }))}
        />
        <SettingsForm of={[shelf.configured(entry)]} change={(_, set) => put(shelf.withSettings(entry, set))} />
      </EntryRow>
    );
  };
  return (
    <section aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      <WordSelect
        label={`${title} allowed`}
        words={{
          any: `Students may add any ${noun}`,
          listed: entries?.length ? 'Students may add only these' : `Students may add no ${noun}s`,
        }}
        value={entries ? 'listed' : 'any'}
        choose={(choice) => store(choice === 'any' ? undefined : [])}
      />
      <ul>{entries?.map(row)}</ul>
      <div className="author-buttons">
        <Button look="small outlined" disabled={selected.length === 0} onClick={() => add(selected)}>
          Add selected {noun}
        </Button>
        <WordSelect
          label="From the library…"
          words={Object.fromEntries(offers.map((offer, index) => [index, shelf.name(offer)]))}
          choose={(index) => add([offers[Number(index)]])}
        />
      </div>
    </section>
  );
}

/** The nodes and links that a student may add. */
export function StockForm({ scenario: { lesson, nodes, links } }: { scenario: Scenario }): ReactElement {
  const selection = useSelection();
  return (
    <>
      <StockListForm
        shelf={PARTS}
        entries={lesson?.parts}
        selected={nodes.filter(({ id }) => selection.nodes.has(id)).map(partLike)}
      />
      <StockListForm
        shelf={CABLES}
        entries={lesson?.cables}
        selected={links.filter(({ id }) => selection.links.has(id)).map(cableLike)}
      />
    </>
  );
}
