/** The little that the cards use of Home Assistant's frontend. */

export const DOMAIN = "projector_rs232";

export interface Message {
  type: string;
  [field: string]: unknown;
}

export interface Connection {
  connected: boolean;
  sendMessagePromise<Result>(message: Message): Promise<Result>;
  subscribeMessage<Event>(
    callback: (event: Event) => void,
    message: Message,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(type: "ready" | "disconnected", listener: () => void): void;
  removeEventListener(type: "ready" | "disconnected", listener: () => void): void;
}

export interface HomeAssistant {
  connection: Connection;
  language: string;
  locale: { number_format: string; time_format: string };
  config: { unit_system: { temperature: string } };
  entities: Record<string, { platform?: string }>;
  user?: { is_admin: boolean };
}

declare global {
  interface Window {
    customCards?: object[];
  }
  interface HTMLElementTagNameMap {
    "home-assistant": HTMLElement & { hass?: HomeAssistant };
  }
}

export function isProjector({ entities }: HomeAssistant, entityId: string): boolean {
  return (
    entityId.startsWith("media_player.") && entities[entityId]?.platform === DOMAIN
  );
}

/** For the editor and the card picker, which are given no `hass`. */
export function pageHass(): HomeAssistant | undefined {
  return document.querySelector("home-assistant")?.hass;
}

export function showMoreInfo(from: HTMLElement, entityId: string): void {
  const options = { detail: { entityId }, bubbles: true, composed: true };
  from.dispatchEvent(new CustomEvent("hass-more-info", options));
}
