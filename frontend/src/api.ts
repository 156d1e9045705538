import { type Connection, DOMAIN, type Message } from "./home-assistant";
import type { Reason } from "./types";

const RETRY_MS = 3000;

export function command(name: string, fields: object = {}): Message {
  return { type: `${DOMAIN}/${name}`, ...fields };
}

/** Calls one of the integration's actions, and returns the projector's response. */
export async function callAction<Response>(
  connection: Connection,
  entityId: string,
  action: string,
  data: object = {},
  responds = true,
): Promise<Response> {
  const result = await connection.sendMessagePromise<{
    response?: Record<string, Response>;
  }>({
    type: "call_service",
    domain: DOMAIN,
    service: action,
    service_data: data,
    target: { entity_id: entityId },
    return_response: responds,
  });
  return result.response?.[entityId] as Response;
}

interface Handlers<Event> {
  /** The first event of each connection has the whole state, and the rest changes. */
  event(event: Event, isFirst: boolean): void;
  failed?(reason: Reason): void;
  /** Subscribes again after a lost connection, unless this is false. */
  lasting?: boolean;
}

/**
 * Subscribes until the result is called. The connection's own resubscribing gives up
 * if Home Assistant is back before the integration has loaded.
 */
export function subscribe<Event>(
  connection: Connection,
  message: Message,
  { event, failed, lasting = true }: Handlers<Event>,
): () => void {
  let wanted = true;
  let retry: number | undefined;
  let unsubscribe: (() => Promise<void>) | undefined;

  const leave = () => void unsubscribe?.().catch(() => undefined);
  // A subscription's number means something else on the next connection.
  const forget = () => (unsubscribe = undefined);
  const open = async () => {
    clearTimeout(retry);
    let count = 0;
    try {
      unsubscribe = await connection.subscribeMessage<Event>(
        (each) => wanted && event(each, count++ === 0),
        { ...message },
        { resubscribe: false },
      );
      if (!wanted) leave();
    } catch (error) {
      const reason = error as Reason;
      if (!wanted) return;
      if (lasting && reason.code === "unknown_command") {
        retry = setTimeout(reopen, RETRY_MS);
      } else {
        failed?.(reason);
      }
    }
  };
  const reopen = () => void open();

  connection.addEventListener("disconnected", forget);
  if (lasting) connection.addEventListener("ready", reopen);
  if (connection.connected || !lasting) reopen();

  return () => {
    if (!wanted) return;
    wanted = false;
    clearTimeout(retry);
    connection.removeEventListener("disconnected", forget);
    connection.removeEventListener("ready", reopen);
    leave();
  };
}
