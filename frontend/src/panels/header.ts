import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { showMoreInfo } from "../home-assistant";
import { alert, icon, phaseName } from "../parts/widgets";
import { POWER } from "../projector";
import { phaseStyles, sharedStyles } from "../styles";
import type { Status } from "../types";
import { Panel } from "./panel";

/** The name, the phase, the power button, and what is wrong. */
export class Header extends Panel {
  @property() name = "";
  private clock?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    this.clock = setInterval(() => this.requestUpdate(), 1000);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.clock);
  }

  protected override get shownKeys() {
    return ["problem", "signal_present"];
  }

  override render() {
    const { projector, texts } = this;
    const { status, absence } = projector;
    if (!status) return nothing;
    const isPresent = status.reachable && !absence;
    const isOn = isPresent && projector.value(POWER) === true;
    return html`<div class="stack">
      <div class="line" data-phase=${(isPresent && status.phase) || "none"}>
        <button
          class="line grow about"
          @click=${() => showMoreInfo(this, projector.entityId)}
        >
          <span class="badge">${icon(isPresent ? "projector" : "projector-off")}</span>
          <div class="grow">
            <div class="name clip">${this.name}</div>
            <div class="secondary">${this.renderState(status, isPresent)}</div>
          </div>
        </button>
        <button
          class="control power"
          aria-label=${texts.t("power")}
          title=${texts.t(isOn ? "turn_off" : "turn_on")}
          aria-pressed=${isOn}
          aria-busy=${projector.isPending(POWER)}
          ?disabled=${!projector.canControl}
          @click=${() => projector.send(POWER, !isOn)}
        >
          ${icon("power")}
        </button>
      </div>
      <span class="unseen" role="status">${phaseName(texts, status)}</span>
      ${this.renderOutage(status)} ${this.renderFaults(status)}
    </div>`;
  }

  private renderState(status: Status, isPresent: boolean) {
    const { texts } = this;
    if (!isPresent) return texts.t("unreachable");
    const { phase_since: since, picture } = status;
    const parts = [phaseName(texts, status)];
    if (since) parts.push(texts.duration(Date.now() / 1000 - since));
    if (picture && picture !== "off" && picture !== "showing") {
      parts.push(texts.t(`picture_${picture}`));
    }
    return parts.join(" · ");
  }

  private renderOutage({ reachable, outage }: Status) {
    const reason =
      this.projector.absence ?? (!reachable && outage && this.texts.reason(outage));
    return reason ? alert("warning", reason) : nothing;
  }

  private renderFaults({ faults, latches_faults, can_control }: Status) {
    const { projector, texts } = this;
    if (!faults?.length) return nothing;
    const list = html`<ul aria-label=${texts.t("faults")}>
      ${faults.map((fault) => html`<li>${texts.fault(fault)}</li>`)}
    </ul>`;
    const action = html`<button
      class="pill plain"
      @click=${() => projector.acknowledgeFaults()}
    >
      ${texts.t("acknowledge")}
    </button>`;
    return alert("error", list, latches_faults && can_control ? { action } : {});
  }

  static override styles = [
    sharedStyles,
    phaseStyles,
    css`
      .about {
        gap: 12px;
        border-radius: 22px;
        background: none !important;
        text-align: start;
      }
      .name {
        font-size: var(--large);
        font-weight: var(--medium-weight);
        line-height: 1.4;
      }
      .secondary {
        font-variant-numeric: tabular-nums;
      }
      .badge {
        position: relative;
        display: grid;
        flex: none;
        place-items: center;
        width: 44px;
        height: 44px;
        border-radius: 50%;
        background: color-mix(in srgb, var(--tone) 20%, transparent);
        color: var(--tone);
      }
      .line ha-icon {
        --mdc-icon-size: 24px;
      }
      :is([data-phase="warming"], [data-phase="cooling"]) .badge::after {
        position: absolute;
        inset: 0;
        border: 2px solid transparent;
        border-top-color: var(--tone);
        border-radius: 50%;
        animation: spin 1.6s linear infinite;
        content: "";
      }
      @keyframes spin {
        to {
          transform: rotate(1turn);
        }
      }
      .power {
        width: 64px;
      }
      .power[aria-pressed="true"] {
        background-color: var(--accent);
        color: var(--text-primary-color, #fff);
      }
      .power:focus-visible {
        outline-offset: 2px;
      }
    `,
  ];
}
