import { type IpcMainInvokeEvent, ipcMain, type WebContents } from 'electron';
import type { BridgeCalls, BridgeEvents, CallName, Outcome } from '../renderer/host/bridge.ts';
import { PAYLOADS } from './payloads.ts';

export type Handlers = {
  [Name in CallName]: (
    ...args: Parameters<BridgeCalls[Name]>
  ) => ReturnType<BridgeCalls[Name]> | Promise<ReturnType<BridgeCalls[Name]>>;
};

async function dispatch<Name extends CallName>(
  handlers: Handlers,
  name: Name,
  args: unknown[],
): Promise<Outcome<unknown>> {
  const payload = PAYLOADS[name].safeParse(args);
  if (!payload.success) return { error: `Refused ${name}: its arguments are not valid.` };
  try {
    return { value: await handlers[name](...(payload.data as Parameters<BridgeCalls[Name]>)) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** The one way into the main process. It answers only the top frame of `editor`, while that shows `appUrl`. */
export function openGateway(editor: WebContents, appUrl: string, handlers: Handlers): void {
  const isEditor = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === editor && senderFrame?.parent === null && senderFrame.url.startsWith(appUrl);
  for (const name of Object.keys(PAYLOADS) as CallName[]) {
    ipcMain.handle(name, (event, ...args: unknown[]) =>
      isEditor(event) ? dispatch(handlers, name, args) : { error: `Refused ${name}: the sender is not the editor.` },
    );
  }
}

export function notify<Name extends keyof BridgeEvents>(
  editor: WebContents,
  name: Name,
  value: BridgeEvents[Name],
): void {
  editor.send(name, value);
}
