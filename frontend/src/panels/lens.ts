import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { command, subscribe } from "../api";
import { type Direction, DIRECTIONS, pad, padStyles } from "../parts/pad";
import { icon } from "../parts/widgets";
import { sharedStyles } from "../styles";
import type { Axis, Reason } from "../types";
import { Panel } from "./panel";

type Sign = "plus" | "minus";

const SPEEDS = ["slow", "normal", "fast"] as const;
const SHIFTS: Record<Direction, [Axis, Sign]> = {
  up: ["vertical", "plus"],
  down: ["vertical", "minus"],
  left: ["horizontal", "minus"],
  right: ["horizontal", "plus"],
};
// The integration stops the lens after a second without word from the card.
const HEARTBEAT_MS = 250;

const activates = ({ key }: KeyboardEvent) => key === " " || key === "Enter";

/** Buttons that move the lens for as long as they are held down. */
export class LensPanel extends Panel {
  @state() private speed: (typeof SPEEDS)[number] = "normal";
  @state() private pressed?: { button: string; release(): void };

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("visibilitychange", this.release);
    window.addEventListener("blur", this.release);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("visibilitychange", this.release);
    window.removeEventListener("blur", this.release);
    this.release();
  }

  private get canMove(): boolean {
    return this.projector.canControl && this.projector.status?.phase === "on";
  }

  private press(axis: Axis, direction: Sign): void {
    this.release();
    if (!this.canMove) return;
    const { projector, speed } = this;
    const { connection, entityId } = projector;
    // The subscription outlasts the press, since a tap's step can fail after it.
    const ended = (error: Reason | null) => {
      if (error) projector.report(this.texts.reason(error));
      if (this.pressed === pressed) this.release();
      leave();
    };
    const heartbeat = setInterval(() => {
      connection.sendMessagePromise(command("keep_lens_moving")).catch(this.release);
    }, HEARTBEAT_MS);
    const leave = subscribe<{ error: Reason | null }>(
      connection,
      command("move_lens", { entity_id: entityId, axis, direction, speed }),
      { lasting: false, event: ({ error }) => ended(error), failed: ended },
    );
    const release = () => {
      clearInterval(heartbeat);
      connection.sendMessagePromise(command("stop_lens")).catch(leave);
    };
    const pressed = (this.pressed = { button: axis + direction, release });
    projector.report(undefined);
  }

  private readonly release = (): void => {
    this.pressed?.release();
    this.pressed = undefined;
  };

  override render() {
    const { t } = this.texts;
    const lens = this.projector.status?.lens;
    if (!lens) return nothing;
    const shift = (to: Direction) =>
      lens.axes.includes(SHIFTS[to][0])
        ? this.renderButton(...SHIFTS[to], "", `chevron-${to}`)
        : undefined;
    const rocker = (axis: "zoom" | "focus") =>
      lens.axes.includes(axis)
        ? html`<div class="rocker" role="group" aria-label=${t(axis)}>
            ${this.renderButton(axis, "minus", "control", "minus")}
            <span>${t(axis)}</span>
            ${this.renderButton(axis, "plus", "control", "plus")}
          </div>`
        : nothing;
    const middle = html`<span class="secondary">${t("shift")}</span>`;
    return html`<div class="stack">
      ${
        DIRECTIONS.some((to) => lens.axes.includes(SHIFTS[to][0]))
          ? pad(t("shift"), shift, middle)
          : nothing
      }
      <div class="wrap even rockers">${rocker("zoom")}${rocker("focus")}</div>
      ${lens.has_speeds ? this.renderSpeeds() : nothing}
      <p class="secondary">${t(this.canMove ? "lens_hint" : "only_while_on")}</p>
    </div>`;
  }

  private renderButton(axis: Axis, sign: Sign, className: string, symbol: string) {
    const isDown = this.pressed?.button === axis + sign;
    const letGo = () => this.pressed?.button === axis + sign && this.release();
    return html`<button
      class="${className} motor ${isDown ? "down" : ""}"
      aria-label=${this.texts.t(`${axis}_${sign}`)}
      ?disabled=${!this.canMove}
      @pointerdown=${(event: PointerEvent) => event.button || this.press(axis, sign)}
      @pointerup=${letGo}
      @pointerleave=${letGo}
      @pointercancel=${letGo}
      @blur=${letGo}
      @contextmenu=${(event: Event) => event.preventDefault()}
      @keydown=${(event: KeyboardEvent) => {
        if (!activates(event)) return;
        event.preventDefault();
        if (!event.repeat) this.press(axis, sign);
      }}
      @keyup=${(event: KeyboardEvent) => {
        if (!activates(event)) return;
        event.preventDefault();
        letGo();
      }}
      @click=${(event: MouseEvent) => {
        // A screen reader clicks without a pointer or a key. That is one step.
        if (event.detail) return;
        this.press(axis, sign);
        this.release();
      }}
    >
      ${icon(symbol)}
    </button>`;
  }

  protected override willUpdate(): void {
    // A button that is disabled while it is down never hears of its release.
    if (!this.canMove) this.release();
  }

  private renderSpeeds() {
    const { t } = this.texts;
    return html`<section class="stack tight" role="group" aria-label=${t("speed")}>
      <h3>${t("speed")}</h3>
      <div class="wrap even speeds">
        ${SPEEDS.map(
          (speed) =>
            html`<button
              class="control"
              aria-pressed=${speed === this.speed}
              @click=${() => (this.speed = speed)}
            >
              ${t(`speed_${speed}`)}
            </button>`,
        )}
      </div>
    </section>`;
  }

  static override styles = [
    sharedStyles,
    padStyles,
    css`
      .pad {
        --size: 188px;
      }
      .motor {
        touch-action: none;
        -webkit-touch-callout: none;
      }
      button.motor.down {
        background: var(--accent-fill);
        color: var(--accent-text);
      }
      .rockers {
        --basis: 150px;
      }
      .speeds {
        --basis: 70px;
      }
      .rocker {
        display: flex;
        align-items: center;
        justify-content: space-between;
        border-radius: var(--radius);
        background: var(--fill);
        font-weight: var(--medium-weight);
        line-height: 1.2;
        text-align: center;
      }
      .rocker .control {
        flex: none;
        width: 48px;
        height: 48px;
        background-color: transparent;
      }
      .rocker:has(:disabled) span {
        opacity: 0.45;
      }
      p {
        text-align: center;
      }
    `,
  ];
}
