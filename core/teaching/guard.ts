import { patched, revised } from '../base/plain-data.ts';
import { type Edit, refused } from '../editing/edits/edit.ts';
import { CATALOG_LISTS } from '../file/sections/catalog.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Cable } from '../model/lesson.ts';
import type { Scenario, ScenarioLink } from '../model/scenario.ts';
import { cablesLeft } from './allowance.ts';
import { additionsTo, breachesOf, differs, isCable } from './breaches.ts';
import { eventsFor } from './mark.ts';

const LINK_KEYS = Object.keys(LINK_FIELDS);

/** What marking takes from the teacher, and so would only mislead if an answer could change it. */
const TEACHERS_KEYS = new Map([
  ...Object.keys(CATALOG_LISTS).map((key) => [key, 'The catalog'] as const),
  ['seed', 'The seed'],
  ['name', 'The name'],
  ['lesson', 'The task'],
  ['start', 'The task'],
]);

/** A link that is new since `before` becomes the chosen cable, or else the first of its medium that is in stock. */
function withCables(start: Scenario, before: Scenario, after: Scenario, chosen?: Cable): Scenario {
  const drawn = new Set(additionsTo(before, after).links);
  const stock = drawn.size > 0 ? (cablesLeft(start, before) ?? []) : [];
  const asCable = (link: ScenarioLink): ScenarioLink => {
    const cables = stock.filter(({ entry }) => entry.carries === link.carries);
    const isBare = LINK_KEYS.every((key) => link[key] === undefined);
    if (!drawn.has(link) || (!isBare && cables.some(({ entry }) => isCable(entry, link)))) return link;
    const inStock = cables.filter(({ left }) => left > 0);
    const cable = (inStock.find(({ entry }) => entry === chosen) ?? inStock[0] ?? cables[0])?.entry;
    return cable ? patched(link, Object.fromEntries(LINK_KEYS.map((key) => [key, cable[key]]))) : link;
  };
  return stock.length > 0 ? { ...after, links: revised(after.links, asCable) } : after;
}

/**
 * Judges a student's edit from `before` to `after`. It refuses only a breach that the edit brings in, so that an
 * answer which was opened with breaches can be mended one at a time.
 */
export function guardEdit(
  start: Scenario,
  before: Scenario,
  after: Scenario,
  chosenCable?: Cable,
  options?: ScenarioOptions,
): Edit {
  for (const [key, name] of TEACHERS_KEYS) {
    const [given, was, is] = [start, before, after].map((each) => each[key as keyof Scenario]);
    const isPutBack = key !== 'start' && !differs(given, is);
    if (differs(was, is) && !isPutBack) return refused(`${name} cannot be changed in a lesson.`);
  }
  const cabled = withCables(start, before, after, chosenCable);
  const known = new Set(breachesOf(start, before, options));
  const breach = breachesOf(start, cabled, options).find((each) => !known.has(each));
  if (breach !== undefined) return refused(breach);
  // Events come and go with what they act on, just as they do in marking.
  const events = eventsFor(start, cabled);
  if (differs(after.events, before.events) && differs(after.events, events))
    return refused('Events cannot be changed in a lesson.');
  return { ok: true, dropped: [], scenario: differs(cabled.events, events) ? { ...cabled, events } : cabled };
}
