import * as z from 'zod';
import type { BridgeCalls, CallName } from '../renderer/host/bridge.ts';

const label = z.string().max(200);
const handle = z.uuid();
const fileType = z.object({ name: label, extensions: z.array(z.string().regex(/^(\w{1,16}|\*)$/)).max(20) });
const menuEntry = z.object({
  id: label,
  label,
  menu: label,
  group: label.optional(),
  shortcut: label.optional(),
  enabled: z.boolean().optional(),
  checked: z.boolean().optional(),
});

const draft = z.object({
  title: z.string(),
  text: z.string(),
  file: z.object({ name: z.string(), handle: handle.nullable() }).nullable(),
});

/** The arguments that each call accepts. */
export const PAYLOADS: { [Name in CallName]: z.ZodType<Parameters<BridgeCalls[Name]>> } = {
  startupFile: z.tuple([]),
  open: z.tuple([z.array(fileType).max(20)]),
  read: z.tuple([handle]),
  save: z.tuple([handle, z.string()]),
  readDropped: z.tuple([z.string()]),
  overwrite: z.tuple([handle, z.string()]),
  saveAs: z.tuple([z.string(), z.string()]),
  exportFile: z.tuple([z.string(), z.union([z.string(), z.instanceof(Uint8Array)])]),
  recentFiles: z.tuple([]),
  addRecent: z.tuple([handle]),
  setWindowState: z.tuple([z.object({ title: z.string(), unsaved: z.boolean(), handle: handle.nullable() })]),
  setMenu: z.tuple([z.array(menuEntry).max(500)]),
  keepDraft: z.tuple([draft.nullable()]),
  findLeftDraft: z.tuple([]),
  adoptLeftDraft: z.tuple([]),
  discardLeftDraft: z.tuple([]),
  gameInstances: z.tuple([]),
  instanceFiles: z.tuple([z.string().regex(/^[0-9a-f]{64}$/)]),
  newWindow: z.tuple([]),
  openManual: z.tuple([]),
  clipboard: z.tuple([z.enum(['cut', 'copy', 'paste'])]),
  close: z.tuple([]),
};
