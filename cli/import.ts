import { stat } from 'node:fs/promises';
import { emptyScenario } from '../core/editing/edits.ts';
import { writeScenario } from '../core/file/write.ts';
import type { MergedPacks } from '../core/packs/merge.ts';
import { recipesRead } from '../core/packs/pack-stack.ts';
import { writeUserFile } from '../system/user-files.ts';
import type { OpenedPacks } from './open-packs.ts';
import { openPacks } from './open-packs.ts';
import { counted } from './report-text.ts';
import { formatTable, printable } from './table.ts';

function tally(counts: Iterable<readonly [string, number]>): [string, number][] {
  const totals = new Map<string, number>();
  for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
  return [...totals].sort((a, b) => b[1] - a[1]);
}

function typeCounts({ summaries }: MergedPacks): [string, number][] {
  return tally(summaries.flatMap(({ recipes }) => [...recipes]));
}

function guessedCounts({ data }: MergedPacks): [string, number][] {
  return tally((data.recipes ?? []).flatMap(({ type = '', guessed }) => (guessed ? [[type, 1] as const] : [])));
}

function asJson(merged: OpenedPacks): string {
  const listed = (list: 'skipped' | 'warnings'): object[] =>
    merged.summaries.flatMap((summary) =>
      summary[list].map((each) => (merged.summaries.length > 1 ? { ...each, pack: summary.name } : each)),
    );
  const report = {
    recipes: Object.fromEntries(typeCounts(merged)),
    skipped: listed('skipped'),
    warnings: listed('warnings'),
    undefinedTags: [...new Set(merged.undefinedTags.map(({ tag }) => tag))],
    guessed: Object.fromEntries(guessedCounts(merged)),
    packs: merged.summaries.map((summary) => {
      const { name, title, guessed, skipped } = summary;
      return { name, title, read: recipesRead(summary), guessed, skipped: skipped.length };
    }),
    passedOver: merged.passedOver,
    notices: merged.notices,
  };
  return JSON.stringify(report, null, 2);
}

function asText(merged: OpenedPacks): string {
  const { summaries, undefinedTags, passedOver, notices } = merged;
  const table = (figure: string, title: string, rows: readonly [string, number][]): string[] => {
    const cells = rows.map(([words, count]) => [String(count), words]);
    return cells.length > 0 ? [formatTable([{ title: figure, alignRight: true }, { title }], cells)] : [];
  };
  const heads = summaries.flatMap((summary) => {
    const { name, title, guessed, skipped, warnings } = summary;
    const read = `${counted(recipesRead(summary), 'recipe')} read${guessed > 0 ? ` (${guessed} guessed)` : ''}`;
    return [
      `${name}${title === name ? '' : ` (${title})`}: ${read}, ${skipped.length} skipped`,
      ...warnings.map(({ file, reason }) => `  warning: ${file}: ${reason}`),
    ];
  });
  if (passedOver.length > 0) heads.push(`Passed over, with no recipes, tags or names: ${passedOver.join(', ')}`);
  const reasons = tally(summaries.flatMap(({ skipped }) => skipped.map(({ reason }) => [reason, 1] as const)));
  const tags = undefinedTags.map(({ tag, recipes }): [string, number] => [tag, recipes]);
  return [
    heads.map(printable).join('\n'),
    ...table('Read', 'Type', typeCounts(merged)),
    ...table('Guessed', 'Type (check these against the game)', guessedCounts(merged)),
    ...table('Skipped', 'Reason (--json names the files)', reasons),
    ...table('Recipes', 'Tag that no pack defines', tags),
    ...notices.map(printable),
  ]
    .filter(Boolean)
    .join('\n\n');
}

async function refuseToOverwrite(out: string, paths: readonly string[]): Promise<void> {
  const [target, ...packs] = await Promise.all([out, ...paths].map((path) => stat(path).catch(() => null)));
  if (target && packs.some((pack) => pack?.ino === target.ino && pack.dev === target.dev)) {
    throw new Error(`${out} is the pack itself. Give --out another name.`);
  }
}

export async function importPacks(paths: string[], { json, out }: { json?: boolean; out?: string }): Promise<void> {
  const merged = await openPacks(paths);
  if (out !== undefined) {
    await refuseToOverwrite(out, paths);
    const lists = Object.entries(merged.data).filter(([, list]) => list.length > 0);
    await writeUserFile(out, writeScenario({ ...emptyScenario(), ...Object.fromEntries(lists) }));
  }
  process.stdout.write(`${json ? asJson(merged) : asText(merged)}\n`);
}
