import type { Field, Fields } from '../../kinds/api/field.ts';
import { KIND_GROUPS, type Kind } from '../../kinds/api/kind.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { Wiring } from '../../kinds/api/wiring.ts';
import { SENDER_FIELDS } from '../../kinds/parts/common-fields.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { TARGET_WORDS } from '../values/read-id.ts';

function code(value: unknown): string {
  return `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function takes(described: Field): string {
  switch (described.type) {
    case 'whole':
    case 'number': {
      const { type, min, max, unit } = described;
      const range = max === undefined ? min && `from ${min}` : `${min ?? (type === 'whole' ? 0 : 'up')} to ${max}`;
      return [type === 'whole' ? 'whole number' : 'number', unit, range].filter(Boolean).join(', ');
    }
    case 'fluidAmount':
      return described.perTick ? 'buckets a tick' : 'buckets';
    case 'choice':
      return described.choices.map(({ value }) => code(value)).join(', ');
    case 'item':
      return described.role === 'fuel' ? 'id of an item that burns' : 'item id';
    case 'filter':
      return `list of ${described.of} ids and \`#tags\``;
    case 'reference':
      return `${TARGET_WORDS[described.to]} id`;
    case 'node':
      return described.kinds ? `id of a ${described.kinds.join(' or ')}` : 'node id';
    case 'list':
      return `list${described.max ? ` of up to ${described.max}` : ''}${described.of.type === 'record' ? '' : `: ${takes(described.of)}`}`;
    default:
      return {
        flag: '`true` or `false`',
        text: 'text',
        fluid: 'fluid id',
        fluidProperties: 'map from property id to value',
        record: 'object',
        perMedium: '',
      }[described.type];
  }
}

function usualValue({ default: usual, absent, required }: Field): string {
  if (required) return 'required';
  return usual === undefined ? (absent ?? 'none') : code(usual);
}

function rowsFor(key: string, described: Field, media = ''): string[][] {
  if (described.type === 'perMedium') {
    const byRows = new Map<string, { each: Field; names: string[] }>();
    for (const [medium, each] of Object.entries(described.cases)) {
      const text = JSON.stringify(rowsFor(key, each));
      byRows.set(text, { each, names: [...(byRows.get(text)?.names ?? []), medium] });
    }
    return [...byRows.values()].flatMap(({ each, names }) => rowsFor(key, each, ` (${names.join(', ')})`));
  }
  const [inner, prefix] = described.type === 'list' ? [described.of, `${key}[].`] : [described, `${key}.`];
  const below = inner.type === 'record' ? Object.entries(inner.fields) : [];
  return [
    [`${described.label}: ${code(key)}${media}`, takes(described), usualValue(described), described.help ?? ''],
    ...below.flatMap(([name, each]) => rowsFor(prefix + name, each)),
  ];
}

function settingsTable(fields: Fields): string {
  const rows = Object.entries(fields).flatMap(([key, described]) => rowsFor(key, described));
  return rows.length > 0 ? table(['Setting', 'Takes', 'Default', 'Meaning'], rows) : '';
}

function kindSection(kind: Kind, registry: Registry): string[] {
  const entries = Object.entries(kind.fields);
  const isCommon = ([key, described]: [string, Field]): boolean => (SENDER_FIELDS as Fields)[key] === described;
  const common = entries.filter(isCommon).map(([key]) => code(key));
  const ports = new Wiring([{ id: kind.id, kind: kind.id }], catalogOf({}), registry)
    .portsOf(kind.id)
    .map(({ name, medium, direction }) => `${code(name)} (${medium}${direction === 'both' ? '' : ` ${direction}`})`);
  const presets = (kind.presets ?? []).map(({ name, settings }) => [name, code(settings)]);
  return [
    `### ${kind.name}`,
    `Kind ${code(kind.id)}. ${kind.rule}`,
    ports.length > 0 ? `Ports with the default settings: ${ports.join(', ')}.` : '',
    settingsTable(Object.fromEntries(entries.filter((entry) => !isCommon(entry)))),
    common.length > 0 ? `It also has the [common settings](#common-settings) ${common.join(', ')}.` : '',
    presets.length > 0 ? table(['Preset', 'Settings'], presets) : '',
  ];
}

/** The reference page for every kind of node, as Markdown. */
export function nodePage(registry: Registry): string {
  const groups = KIND_GROUPS.map((group) => ({ group, kinds: registry.kinds.filter((kind) => kind.group === group) }));
  const overview = groups.flatMap(({ group, kinds }) =>
    kinds.map(({ id, name, summary }) => [
      `[${name}](#${name.toLowerCase().replaceAll(' ', '-')})`,
      code(id),
      group,
      summary,
    ]),
  );
  const programs = registry.programs.map(({ id, name, summary }) => [name, code(id), summary]);
  const blocks = [
    '# Node reference',
    '<!-- Generated from the kind definitions by `npm run reference`. -->',
    'This page lists every kind of node. Each setting is given by its label in the inspector, and then by its name in a [scenario file](file-format.md). The [glossary](glossary.md) explains the words and units.',
    table(['Node', 'Kind', 'Group', 'What it does'], overview),
    ...groups.flatMap(({ group, kinds }) =>
      kinds.length > 0 ? [`## ${group} nodes`, ...kinds.flatMap((kind) => kindSection(kind, registry))] : [],
    ),
    '## Common settings',
    settingsTable(SENDER_FIELDS),
    '## Link settings',
    'They stand beside `from`, `to` and `carries`. A setting applies only to the media in brackets.',
    settingsTable(LINK_FIELDS),
    ...(programs.length > 0 ? ['## Programs', table(['Program', 'Id', 'What it does'], programs)] : []),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
