import { callAction, command, subscribe } from "./api";
import type { Connection } from "./home-assistant";
import type { TextKey, Texts } from "./texts";
import type { Changes, Fields, Reading, Setting, Status, Value } from "./types";

export const POWER = "power";
// What the card calls the things that have controls of their own.
const OWN_NAMES: Record<string, TextKey> = {
  [POWER]: "power",
  input: "source",
  av_mute: "blank",
};
// Rows that only scroll past are not worth a query.
const SETTLE_MS = 150;

interface ProjectorEvent extends Changes<Status> {
  failure?: { setting: string; message: string };
}

interface SetOptions {
  confirm?: boolean;
  whole_port?: boolean;
}

/** One projector as a card knows it. It fires "change" whenever it has more to show. */
export class Projector extends EventTarget {
  /** Stays while the projector reloads, so that the card keeps its place. */
  status?: Status;
  /** Why the integration does not tell of this projector just now. */
  absence?: string;
  /** The latest failure that no setting's own row shows. */
  failure?: string;

  private settings = new Map<string, Setting>();
  private readings: Record<string, Reading | undefined> = {};
  private readonly sending = new Map<string, { value: Value }>();
  private readonly watchers = new Map<object, readonly string[]>();
  private watched = "";
  private settle?: number;
  private stopFollowing?: () => void;
  private stopWatching?: () => void;

  constructor(
    readonly connection: Connection,
    readonly entityId: string,
    readonly texts: Texts,
    readonly isAdmin: boolean,
  ) {
    super();
  }

  /** Follows the projector while the card is open. Otherwise nothing is read for it. */
  setActive(active: boolean): void {
    if (active === Boolean(this.stopFollowing)) return;
    this.stopFollowing?.();
    this.stopFollowing = active ? this.follow() : undefined;
    this.updateWatch();
  }

  private follow(): () => void {
    const fields = { entity_id: this.entityId, language: this.texts.language };
    return subscribe<ProjectorEvent>(this.connection, command("projector", fields), {
      event: (event) => this.take(event),
      failed: (reason) => {
        this.absence = this.texts.reason(reason);
        this.changed();
      },
    });
  }

  private take({ changes, failure }: ProjectorEvent): void {
    const change = changes?.[this.entityId];
    if (failure) {
      this.failure = failure.message;
    } else if (change) {
      this.absence = undefined;
      this.status = { ...this.status, ...change } as Status;
      if (change.settings) {
        this.settings = new Map(change.settings.map((each) => [each.key, each]));
        this.updateWatch();
      }
    } else {
      this.absence = this.texts.t("not_loaded", { entity: this.entityId });
      this.readings = {};
    }
    this.changed();
  }

  /** Has these values read for as long as their owner shows them. */
  watch(owner: object, keys: readonly string[]): void {
    if (keys.length) this.watchers.set(owner, keys);
    else if (!this.watchers.delete(owner)) return;
    clearTimeout(this.settle);
    this.settle = setTimeout(() => this.updateWatch(), this.watched ? SETTLE_MS : 0);
  }

  private updateWatch(): void {
    const shown = this.stopFollowing ? [...this.watchers.values()].flat() : [];
    const keys = [...new Set(shown)].filter((key) => this.settings.has(key));
    if (keys.join() === this.watched) return;
    this.watched = keys.join();
    // The new one starts first, so that a value in both is not read again.
    const stopOld = this.stopWatching;
    this.stopWatching = keys.length ? this.startWatching(keys) : undefined;
    stopOld?.();
  }

  private startWatching(keys: string[]): () => void {
    const message = command("watch", { entity_id: this.entityId, keys });
    return subscribe<Changes<Record<string, Reading>>>(this.connection, message, {
      event: ({ changes }) => {
        Object.assign(this.readings, changes?.[this.entityId]);
        this.changed();
      },
    });
  }

  setting(key: string): Setting | undefined {
    return this.settings.get(key);
  }

  reading(key: string): Reading {
    return this.readings[key] ?? {};
  }

  /** Returns what has been asked for, or else what the projector has. */
  value(key: string): Value | undefined {
    const known = key === POWER ? this.status?.is_on : this.reading(key).value;
    const asked = this.sending.get(key)?.value ?? this.status?.held[key];
    if (isFields(asked) && isFields(known)) return { ...known, ...asked };
    return asked ?? known ?? undefined;
  }

  isHeld(key: string): boolean {
    return this.status !== undefined && key in this.status.held;
  }

  /** Returns whether the value shown is a request that the projector has yet to confirm. */
  isPending(key: string): boolean {
    return this.sending.has(key) || this.isHeld(key);
  }

  get canControl(): boolean {
    const { status } = this;
    return Boolean(!this.absence && status?.can_control && status.reachable);
  }

  /** Returns whether a request would be sent or held now. */
  canSet({ writes, can_be_held }: Setting): boolean {
    if (!this.canControl || !writes.length) return false;
    const phase = this.status?.phase;
    if (!phase || writes.includes(phase)) return true;
    if (this.value(POWER)) return can_be_held && writes.includes("on");
    const nearsStandby = phase !== "unpowered" && phase !== "fault";
    return can_be_held && nearsStandby && writes.includes("standby");
  }

  /** Sets a value or presses a key. Returns the reason if that fails. */
  async set(key: string, value: Value, options: SetOptions = {}) {
    const request = { value };
    this.sending.set(key, request);
    this.changed();
    try {
      const fields = { entity_id: this.entityId, setting: key, value, ...options };
      await this.connection.sendMessagePromise(command("set", fields));
      return undefined;
    } catch (error) {
      return this.texts.reason(error);
    } finally {
      if (this.sending.get(key) === request) this.sending.delete(key);
      this.changed();
    }
  }

  /** The same, for a control that has no room for the reason. */
  send(key: string, value: Value, options?: SetOptions): void {
    this.report(undefined);
    void this.set(key, value, options).then((reason) => {
      if (reason) this.report(`${this.nameOf(key)}: ${reason}`);
    });
  }

  acknowledgeFaults(): void {
    this.connection
      .sendMessagePromise(command("acknowledge_faults", { entity_id: this.entityId }))
      .catch((error) => this.report(this.texts.reason(error)));
  }

  call<Response>(action: string, data?: object, responds?: boolean) {
    return callAction<Response>(this.connection, this.entityId, action, data, responds);
  }

  nameOf(key: string): string {
    const own = OWN_NAMES[key];
    return own ? this.texts.t(own) : (this.setting(key)?.name ?? key);
  }

  report(failure: string | undefined): void {
    this.failure = failure;
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}

export function isFields(value: Value | undefined): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
