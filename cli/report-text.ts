import { parseFluidAmount } from '../core/base/fluid-amount.ts';
import { formatClock, formatFigure, formatNumber } from '../core/base/format.ts';
import type { FlowMedium } from '../core/base/medium.ts';
import { isFlow } from '../core/base/medium.ts';
import { type Catalog, catalogOf } from '../core/model/catalog/catalog.ts';
import type { ExactAmount, NodeReport, Report } from '../core/model/report.ts';
import type { Scenario, ScenarioNode } from '../core/model/scenario.ts';
import { STATUSES } from '../core/model/status.ts';
import { formatTable, printable } from './table.ts';

const LEDGER_TERMS = ['initial', 'made', 'used', 'lost', 'stored'] as const;

/** Never rounded. A fraction is written as a mixed number, which is easier to size up: `9 1/2`. */
function exact(amount: ExactAmount): string {
  if (typeof amount === 'number') return formatNumber(amount);
  return parseFluidAmount(amount).toFraction(true);
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function withUnit(amount: ExactAmount, medium: FlowMedium): string {
  if (medium === 'item') return counted(Number(amount), 'item');
  return `${exact(amount)} ${{ energy: 'E', fluid: 'B', heat: 'heat' }[medium]}`;
}

function holdings({ energy, heat, fluids = {}, items = {} }: NodeReport, catalog: Catalog): string {
  return [
    ...(energy ? [withUnit(energy, 'energy')] : []),
    ...(heat ? [withUnit(heat, 'heat')] : []),
    ...Object.entries(fluids).map(([id, amount]) => `${withUnit(amount, 'fluid')} ${catalog.nameOf(id)}`),
    ...Object.entries(items).map(([id, count]) => `${exact(count)} ${catalog.nameOf(id)}`),
  ].join(', ');
}

function workDone({ crafts, used }: NodeReport, node: ScenarioNode): string {
  if (crafts !== undefined) return counted(crafts, 'craft');
  return used === undefined ? '' : `${withUnit(used, (node.settings?.carries ?? 'energy') as FlowMedium)} used`;
}

function nodeTable(scenario: Scenario, report: Report): string {
  const catalog = catalogOf(scenario);
  const rows = scenario.nodes.map((node) => {
    const state = report.nodes[node.id];
    return [node.id, node.kind, STATUSES[state.status].words, workDone(state, node), holdings(state, catalog)];
  });
  return formatTable(
    ['Node', 'Kind', 'Status', 'Done', 'Holds'].map((title) => ({ title })),
    rows,
  );
}

function linkTable(scenario: Scenario, report: Report): string {
  const rows = scenario.links.flatMap(({ id, carries }) => {
    if (!isFlow(carries)) return [];
    const { moved, overloaded } = report.links[id];
    const total = typeof moved === 'number' ? moved : parseFluidAmount(moved).valueOf();
    const average = report.tick > 0 ? formatFigure(total / report.tick, `${carries}/t`) : '';
    return [[id, withUnit(moved, carries), average, overloaded ? 'Overloaded' : '']];
  });
  const amounts = ['Moved', 'Average'].map((title) => ({ title, alignRight: true }));
  return formatTable([{ title: 'Link' }, ...amounts, { title: 'Status' }], rows);
}

function ledgerTable({ ledger }: Report): string {
  const rows = Object.entries(ledger)
    .filter(([, row]) => LEDGER_TERMS.some((term) => String(row[term]) !== '0'))
    .map(([resource, row]) => [resource, ...LEDGER_TERMS.map((term) => exact(row[term]))]);
  const terms = LEDGER_TERMS.map((term) => ({ title: term[0].toUpperCase() + term.slice(1), alignRight: true }));
  return formatTable([{ title: 'Ledger' }, ...terms], rows);
}

/** The report for people to read. Only the JSON form is stable enough for programs. */
export function formatReport(scenario: Scenario, report: Report, title: string): string {
  const heading = `${printable(title)}, after ${counted(report.tick, 'tick')} (${formatClock(report.tick)})`;
  const tables = [nodeTable(scenario, report), linkTable(scenario, report), ledgerTable(report)];
  return [heading, ...tables.filter((table) => table.trim() !== '')].join('\n\n');
}
