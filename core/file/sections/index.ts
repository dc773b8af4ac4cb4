import { field } from '../../kinds/api/field.ts';
import { FORMAT_VERSION } from '../text/migrations.ts';
import { type FileField, oneOf, required } from '../values/file-field.ts';
import { ATTACHMENT_TYPES, ATTACHMENTS } from './attachments.ts';
import { BASELINE } from './baseline.ts';
import { CATALOG_LISTS } from './catalog.ts';
import { CHECKS } from './checks.ts';
import { HIDDEN_MEDIA, ROUTES } from './drawing.ts';
import { EVENTS } from './events.ts';
import { GROUPS } from './groups.ts';
import { LESSON } from './lesson.ts';
import { LINKS } from './links.ts';
import { NODES } from './nodes.ts';
import { NOTES } from './notes.ts';
import { PINS } from './pins.ts';
import { PLAN } from './plan.ts';
import { startSection } from './start.ts';
import { CONTROLS, STEPS } from './steps.ts';

const OWN_SECTIONS: Readonly<Record<string, FileField>> = {
  $schema: field.text('Address of the JSON Schema', {}),
  format: required(oneOf('Format', ['tickworks'])),
  version: field.whole('Format version', { required: true, min: 1, max: FORMAT_VERSION }),
  name: field.text('Name', {}),
  description: field.text('Description', {}),
  seed: field.whole('Seed', { min: -Number.MAX_SAFE_INTEGER, help: 'With a seed, chances are rolled repeatably.' }),
  ...CATALOG_LISTS,
  attachmentTypes: ATTACHMENT_TYPES,
  attachments: ATTACHMENTS,
  nodes: NODES,
  links: LINKS,
  events: EVENTS,
  checks: CHECKS,
  pins: PINS,
  baseline: BASELINE,
  plan: PLAN,
  groups: GROUPS,
  notes: NOTES,
  routes: ROUTES,
  hiddenMedia: HIDDEN_MEDIA,
  steps: STEPS,
  controls: CONTROLS,
  lesson: LESSON,
  student: field.text('Student', {}),
};

/** The top level of a file, in the order of reading and of writing. A section may rely on those above it. */
export const SECTIONS: Readonly<Record<string, FileField>> = { ...OWN_SECTIONS, start: startSection(OWN_SECTIONS) };
