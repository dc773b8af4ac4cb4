import { csvLine } from '../../base/csv.ts';
import type { Answer } from './answer.ts';

export interface BuildRow {
  readonly role: string;
  readonly name: string;
  /** A number of machines, or a figure with its unit. */
  readonly amount: number | string;
}

/** The machines by name, the most numerous first, and then all that goes in and comes out. */
export function buildList({ steps, lines, targets }: Answer): BuildRow[] {
  const machines = new Map<string, number>();
  for (const { machine, count } of steps) machines.set(machine, count + (machines.get(machine) ?? 0));
  return [
    ...[...machines].sort((a, b) => b[1] - a[1]).map(([name, amount]) => ({ role: 'Machine', name, amount })),
    ...[...lines, ...targets.map((target) => ({ ...target, role: 'Product' }))].map(({ role, name, figure }) => {
      return { role, name, amount: figure };
    }),
  ];
}

export function buildListCsv(rows: readonly BuildRow[]): string {
  return [['Role', 'What', 'Amount'], ...rows.map(({ role, name, amount }) => [role, name, amount])]
    .map(csvLine)
    .join('');
}

export function buildListText(rows: readonly BuildRow[]): string {
  return rows
    .map(({ role, name, amount }) => (role === 'Machine' ? `${amount} × ${name}\n` : `${role}: ${name}, ${amount}\n`))
    .join('');
}
