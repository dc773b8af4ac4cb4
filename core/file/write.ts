import { type Entries, isRecord } from '../base/plain-data.ts';
import type { Fields } from '../kinds/api/field.ts';
import type { Registry } from '../kinds/api/registry.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import { LinkNamer } from '../model/link-ids.ts';
import type { Scenario } from '../model/scenario.ts';
import { SECTIONS } from './sections/index.ts';
import { withoutUnsaved } from './strip.ts';
import type { FileField } from './values/file-field.ts';

type Member = readonly [key: string, value: unknown, described: FileField | undefined];

/** Known keys in the order of their fields, then the others by code unit, which no locale changes. */
function membersOf(record: Readonly<Entries>, fields: Fields, registry: Registry): Member[] {
  const known = Object.keys(fields).filter((key) => Object.hasOwn(record, key));
  const others = Object.keys(record).filter((key) => !Object.hasOwn(fields, key));
  const fieldOf = (general: FileField): FileField | undefined => (general.by ? general.by(record, registry) : general);
  return [
    ...known.map((key): Member => [key, record[key], fieldOf(fields[key])]),
    ...others.sort().map((key): Member => [key, record[key], undefined]),
  ].filter(([, value]) => value !== undefined);
}

function oneLine(value: unknown, described: FileField | undefined, registry: Registry): string {
  if (Array.isArray(value)) {
    const of = described?.type === 'list' ? described.of : undefined;
    return `[${value.map((entry) => oneLine(entry, of, registry)).join(', ')}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const members = membersOf(value, described?.type === 'record' ? described.fields : {}, registry);
  return `{${members.map(([key, inner, of]) => `${JSON.stringify(key)}: ${oneLine(inner, of, registry)}`).join(', ')}}`;
}

function section([key, value, described]: Member, registry: Registry): string {
  const start = `  ${JSON.stringify(key)}: `;
  if (!Array.isArray(value) || value.length === 0) return start + oneLine(value, described, registry);
  const of = described?.type === 'list' ? described.of : undefined;
  return `${start}[\n${value.map((entry) => `    ${oneLine(entry, of, registry)}`).join(',\n')}\n  ]`;
}

/** Plain JSON with a fixed key order and one line for each node, link, event or other entry, so that it diffs well. */
export function writeScenario(whole: Scenario, options: ScenarioOptions = {}): string {
  const registry = registryOf(options);
  const scenario = withoutUnsaved(whole);
  const namer = new LinkNamer();
  const links = scenario.links.map((link) => (namer.claims(link) ? { ...link, id: undefined } : link));
  const members = membersOf({ ...scenario, links }, SECTIONS, registry).filter(
    ([, value, described]) => !(described?.always && Array.isArray(value) && value.length === 0),
  );
  return `{\n${members.map((member) => section(member, registry)).join(',\n')}\n}\n`;
}
