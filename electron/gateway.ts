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

export interface Gateway {
  /** From now on, the calls of this page go to these handlers. */
  admit(page: WebContents, handlers: Handlers): void;
}

/** The one way into the main process. It answers only the top frame of an admitted page, while that shows `appUrl`. */
export function openGateway(appUrl: string): Gateway {
  const admitted = new WeakMap<WebContents, Handlers>();
  const handlersFor = ({ sender, senderFrame }: IpcMainInvokeEvent): Handlers | undefined =>
    senderFrame?.parent === null && senderFrame.url.startsWith(appUrl) ? admitted.get(sender) : undefined;
  for (const name of Object.keys(PAYLOADS) as CallName[]) {
    ipcMain.handle(name, (event, ...args: unknown[]) => {
      const handlers = handlersFor(event);
      return handlers ? dispatch(handlers, name, args) : { error: `Refused ${name}: the sender is not the editor.` };
    });
  }
  return { admit: (page, handlers) => void admitted.set(page, handlers) };
}

export function notify<Name extends keyof BridgeEvents>(
  editor: WebContents,
  name: Name,
  value: BridgeEvents[Name],
): void {
  editor.send(name, value);
}
