import { MEDIA } from '../../base/medium.ts';
import { quote } from '../../base/problem.ts';
import { sameWord } from '../../base/spelling.ts';
import { type Field, field } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import { Wiring } from '../../kinds/api/wiring.ts';
import { LinkNamer } from '../../model/link-ids.ts';
import type { ScenarioLink } from '../../model/scenario.ts';
import { hooked, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField } from '../values/read-id.ts';
import { ATTACHMENTS } from './attachments.ts';

/** The reader made the object, so it may still fill it in. */
type Draft = { -readonly [Key in keyof ScenarioLink]: ScenarioLink[Key] };

/** The labels let a file say `items` or `fluids`. */
const CARRIES: Field = {
  type: 'choice',
  label: 'Carries',
  required: true,
  choices: MEDIA.map((value) => ({ value, label: `${value}s` })),
};

export const LINK = field.record('Link', {
  id: idField('Id'),
  from: required(idField('From node')),
  to: required(idField('To node')),
  carries: CARRIES,
  port: idField("The receiver's port"),
  fromPort: idField("The sender's port"),
  ...LINK_FIELDS,
  attachments: ATTACHMENTS,
});

function nameLinks(links: readonly (Draft | undefined)[], reading: ReadContext): void {
  links.forEach((link, index) => {
    if (link?.id === undefined) return;
    if (reading.links.has(link.id)) reading.error(`An earlier link has the id ${quote(link.id)} too.`, index, 'id');
    else reading.links.set(link.id, link);
  });
  const namer = new LinkNamer();
  for (const link of links) {
    if (!link || link.id !== undefined || link.from === undefined || link.to === undefined) continue;
    link.id = namer.name(link, (id) => reading.links.has(id));
    reading.links.set(link.id, link);
  }
}

function properPort(name: string, node: string, wiring: Wiring): string {
  const names = wiring.portsOf(node).map((port) => port.name);
  return names.includes(name) ? name : (sameWord(name, names) ?? name);
}

function isUsableEnd(link: Draft, end: 'from' | 'to', reading: ReadContext): boolean {
  const id = link[end];
  const node = reading.nodes.get(id);
  if (!node && id !== undefined) {
    reading.error(`There is no node ${quote(id)}.${reading.hint(id, reading.nodes.keys())}`, end);
  }
  return node !== undefined && !reading.unsound.has(node);
}

function finishLinks(links: readonly (Draft | undefined)[], reading: ReadContext): unknown {
  nameLinks(links, reading);
  const wiring = new Wiring([...reading.nodes.values()], reading.catalog, reading.registry);
  links.forEach((link, index) => {
    if (!link) return;
    reading.at(index, () => {
      const ends = [isUsableEnd(link, 'from', reading), isUsableEnd(link, 'to', reading)];
      if (ends.includes(false) || link.carries === undefined) return;
      if (link.port !== undefined) link.port = properPort(link.port, link.to, wiring);
      if (link.fromPort !== undefined) link.fromPort = properPort(link.fromPort, link.from, wiring);
      const refusal = wiring.refusal(link);
      if (refusal === undefined) wiring.add(link);
      else if (!reading.isCatalogPartial) reading.error(refusal);
    });
  });
  return links;
}

export const LINKS = hooked(field.list('Links', LINK), { always: true, finish: finishLinks });
