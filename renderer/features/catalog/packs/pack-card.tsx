import { ArrowUp, ChevronRight, RefreshCw, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { formatNumber } from '../../../../core/base/format.ts';
import type { PackSummary, Skipped } from '../../../../core/packs/pack-stack.ts';
import { recipesRead } from '../../../../core/packs/pack-stack.ts';
import type { ImportedSource } from '../../../state/document/pack-store.ts';
import { counted } from '../../../ui/counted.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { LongList } from '../../../ui/long-list.tsx';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { importPacks, loadEarlier, removePack } from './pack-actions.ts';
import { instanceSource } from './pack-sources.ts';

/** Its content may be thousands of lines, so it is drawn only while open. */
function Tally({
  count,
  words,
  children,
}: {
  count: number;
  words: string;
  children: () => readonly string[];
}): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold pack-tally" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        <b>{formatNumber(count)}</b>
        <span>{words}</span>
      </summary>
      {isOpen && (
        <ScrollArea label={words}>
          <LongList items={children()}>{(line) => line}</LongList>
        </ScrollArea>
      )}
    </details>
  );
}

function byReason(title: string, files: readonly Skipped[]): ReactElement | null {
  const groups = new Map<string, Set<string>>();
  for (const { file, reason } of files) groups.set(reason, (groups.get(reason) ?? new Set<string>()).add(file));
  if (groups.size === 0) return null;
  return (
    <>
      <h4 className="eyebrow">{title}</h4>
      {[...groups]
        .sort((a, b) => b[1].size - a[1].size)
        .map(([reason, paths]) => (
          <Tally key={reason} count={paths.size} words={reason}>
            {() => [...paths]}
          </Tally>
        ))}
    </>
  );
}

function countsOf(summaries: readonly PackSummary[]): string {
  const total = (count: (summary: PackSummary) => number): number =>
    summaries.reduce((sum, each) => sum + count(each), 0);
  const guessed = total((summary) => summary.guessed);
  const read = `${counted(total(recipesRead), 'recipe')} read${guessed > 0 ? ` (${formatNumber(guessed)} guessed)` : ''}`;
  return `${read}, ${formatNumber(total(({ skipped }) => skipped.length))} skipped`;
}

function Findings({ summary }: { summary: PackSummary }): ReactElement {
  const types = [...summary.recipes].sort((a, b) => b[1] - a[1]);
  return (
    <>
      {types.length > 0 && (
        <Tally count={recipesRead(summary)} words={`read, of ${counted(types.length, 'type')}`}>
          {() => types.map(([type, count]) => `${formatNumber(count)} × ${type}`)}
        </Tally>
      )}
      {byReason('Skipped', summary.skipped)}
      {byReason('Other files not used', summary.warnings)}
    </>
  );
}

const cell = (count: number): ReactElement => (
  <span className="mod-figure">{count > 0 ? formatNumber(count) : '–'}</span>
);

function ModRow({ summary }: { summary: PackSummary }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold mod-row" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary aria-label={`${summary.title}: ${countsOf([summary])}`}>
        <ChevronRight size={14} aria-hidden />
        <span className="mod-title">{summary.title}</span>
        {cell(recipesRead(summary))}
        {cell(summary.guessed)}
        {cell(summary.skipped.length)}
      </summary>
      {isOpen && (
        <div>
          <p className="muted">{summary.name}</p>
          <Findings summary={summary} />
        </div>
      )}
    </details>
  );
}

/** The mods with the most recipes first. Those that only have tags and names are one line. */
function Mods({ summaries }: { summaries: readonly PackSummary[] }): ReactElement {
  const isQuiet = (each: PackSummary): boolean => each.recipes.size + each.skipped.length + each.warnings.length === 0;
  const quiet = summaries.filter(isQuiet);
  const rows = [...summaries.entries()]
    .filter(([, each]) => !isQuiet(each))
    .sort((a, b) => recipesRead(b[1]) - recipesRead(a[1]));
  return (
    <>
      <div className="mod-head eyebrow" aria-hidden>
        <span className="mod-title">Mod</span>
        <span className="mod-figure">Read</span>
        <span className="mod-figure">Guessed</span>
        <span className="mod-figure">Skipped</span>
      </div>
      {rows.map(([order, summary]) => (
        <ModRow key={order} summary={summary} />
      ))}
      {quiet.length > 0 && (
        <Tally count={quiet.length} words="with tags and names only">
          {() => quiet.map(({ title }) => title)}
        </Tally>
      )}
    </>
  );
}

interface Props {
  readonly source: ImportedSource;
  /** Of its mods and data packs. */
  readonly summaries: readonly PackSummary[];
  readonly isFirst: boolean;
}

export function PackCard({ source: { name, instance, passedOver = [] }, summaries, isFirst }: Props): ReactElement {
  return (
    <section className="pack-card" aria-label={name}>
      <header>
        <div>
          <h3>{name}</h3>
          <p className="muted">{countsOf(summaries)}</p>
        </div>
        {instance && (
          <IconButton
            icon={RefreshCw}
            label={`Read ${name} again`}
            onClick={() => importPacks([instanceSource({ id: instance, name })])}
          />
        )}
        {!isFirst && <IconButton icon={ArrowUp} label={`Load ${name} earlier`} onClick={() => loadEarlier(name)} />}
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => removePack(name)} />
      </header>
      {summaries.length === 1 && <Findings summary={summaries[0]} />}
      {summaries.length > 1 && <Mods summaries={summaries} />}
      {passedOver.length > 0 && (
        <Tally count={passedOver.length} words="passed over, with no recipes, tags or names">
          {() => passedOver}
        </Tally>
      )}
    </section>
  );
}
