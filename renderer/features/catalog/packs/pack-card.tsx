import { ArrowUp, ChevronRight, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { formatNumber } from '../../../../core/base/format.ts';
import type { PackSummary, Skipped } from '../../../../core/packs/pack-stack.ts';
import { counted } from '../../../ui/counted.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { LongList } from '../../../ui/long-list.tsx';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { loadEarlier, removePack } from './pack-actions.ts';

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

export function PackCard({ summary, isFirst }: { summary: PackSummary; isFirst: boolean }): ReactElement {
  const { name, recipes, skipped, warnings } = summary;
  const types = [...recipes].sort((a, b) => b[1] - a[1]);
  const read = types.reduce((sum, [, count]) => sum + count, 0);
  return (
    <section className="pack-card" aria-label={name}>
      <header>
        <div>
          <h3>{name}</h3>
          <p className="muted">
            {counted(read, 'recipe')} read, {formatNumber(skipped.length)} skipped
          </p>
        </div>
        {!isFirst && <IconButton icon={ArrowUp} label={`Load ${name} earlier`} onClick={() => loadEarlier(name)} />}
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => removePack(name)} />
      </header>
      {read > 0 && (
        <Tally count={read} words={`read, of ${counted(types.length, 'type')}`}>
          {() => types.map(([type, count]) => `${formatNumber(count)} × ${type}`)}
        </Tally>
      )}
      {byReason('Skipped', skipped)}
      {byReason('Other files not used', warnings)}
    </section>
  );
}
