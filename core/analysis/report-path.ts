import { fullId } from '../base/id.ts';
import { didYouMean } from '../base/spelling.ts';
import type { Typed } from '../base/typed-number.ts';
import type { LedgerRow, Report } from '../model/report.ts';

export interface ReportValue {
  readonly value: number | string | boolean;
  /** The value is an exact amount in buckets. */
  readonly isFluid: boolean;
}

type Branch = Readonly<Record<string, unknown>>;

const EMPTY_ROW: LedgerRow = { initial: '0', made: '0', used: '0', lost: '0', stored: '0' };
const MAX_LISTED = 8;

/** Reports give full ids and leave zeros out, so a key may be a short id, or stand for nothing. */
function step(branch: Branch, key: string, [section, id, field, ...deeper]: readonly string[]): unknown {
  if (Object.hasOwn(branch, key)) return branch[key];
  const byFullId = Object.hasOwn(branch, fullId(key)) ? branch[fullId(key)] : undefined;
  if (section === 'ledger' && id === undefined) {
    const medium = key.toLowerCase();
    if (medium === 'energy' || medium === 'heat') return branch[medium] ?? EMPTY_ROW;
    return byFullId ?? (didYouMean(key, ['energy']) ? undefined : EMPTY_ROW);
  }
  if (section !== 'nodes' || id === undefined || deeper.length > 0) return undefined;
  if (field === undefined) return key === 'items' || key === 'fluids' ? {} : undefined;
  return byFullId ?? { items: 0, fluids: '0' }[field];
}

function missing(branch: Branch, key: string, place: readonly string[]): string {
  const keys = Object.keys(branch);
  const isList = place.length === 1 && (place[0] === 'nodes' || place[0] === 'links');
  const fault = isList
    ? `there is no ${place[0].slice(0, -1)} "${key}"`
    : `${place.join('.') || 'the report'} has no "${key}"`;
  const guess = didYouMean(key, keys);
  if (guess) return `${fault}.${guess}`;
  return keys.length > 0 && keys.length <= MAX_LISTED ? `${fault}, only ${keys.join(', ')}` : fault;
}

/** The one value that a path names. An absent item or fluid reads as 0; any other absent key is a mistake. */
export function valueAt(report: Report, path: readonly string[]): Typed<ReportValue> {
  let value: unknown = report;
  for (const [depth, key] of path.entries()) {
    const place = path.slice(0, depth);
    if (typeof value !== 'object')
      return { ok: false, reason: `${place.join('.')} is one value, with no "${key}" in it` };
    const next = step(value as Branch, key, place);
    if (next === undefined) return { ok: false, reason: missing(value as Branch, key, place) };
    value = next;
  }
  if (typeof value === 'object') {
    return { ok: false, reason: `${path.join('.') || 'the report'} is a group of values; add the key of one` };
  }
  const isFluid = typeof value === 'string' && /^-?\d+(\/\d+)?$/.test(value);
  return { ok: true, value: { value: value as ReportValue['value'], isFluid } };
}
