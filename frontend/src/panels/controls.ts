import { css, html, nothing } from "lit";
import { alert, dropdown, icon } from "../parts/widgets";
import { sharedStyles } from "../styles";
import type { Kind, Setting, Value } from "../types";
import { Panel } from "./panel";

const CONTROLS = [
  "input",
  "av_mute",
  "freeze",
  "volume",
  "mute",
  "picture_mode",
  "lens_memory",
];
const FIGURES = /^(lamp(_\d)?|projector|filter)_hours$|^intake_temperature$/;
const MOST_SOURCE_BUTTONS = 6;

function optionsOf(kind: Kind): { value: Value; name: string }[] {
  if (kind.type === "choice") return kind.options;
  if (kind.type !== "range") return [];
  return Array.from({ length: kind.max - kind.min + 1 }, (_, index) => ({
    value: kind.min + index,
    name: String(kind.min + index),
  }));
}

/** Returns how many to put in a row, so that the rows come out about even. */
function perRow(count: number, most: number): number {
  return Math.ceil(count / Math.ceil(count / most));
}

/** What is used every day. */
export class ControlsPanel extends Panel {
  protected override get shownKeys() {
    return [...CONTROLS, ...this.figures.map(({ key }) => key)];
  }

  private get figures(): Setting[] {
    return this.projector.status?.settings.filter(({ key }) => FIGURES.test(key)) ?? [];
  }

  private control(key: string): Setting | undefined {
    const setting = this.projector.setting(key);
    return setting?.writes.length ? setting : undefined;
  }

  override render() {
    const { t } = this.texts;
    const input = this.control("input");
    const hasSourceButtons =
      input && optionsOf(input.kind).length <= MOST_SOURCE_BUTTONS;
    const lists = [
      !hasSourceButtons && this.renderList("input", t("source"), "import"),
      this.renderList("picture_mode", t("picture_mode"), "palette-outline"),
    ].filter(Boolean);
    const lensMemory = this.control("lens_memory");
    return html`<div class="stack">
      ${hasSourceButtons ? this.renderButtons(input, t("source"), 3) : nothing}
      ${lists.length ? html`<div class="wrap even lists">${lists}</div>` : nothing}
      <div class="wrap even toggles">
        ${this.renderToggle(this.control("av_mute") ? "av_mute" : "hide", t("blank"), "eye-off-outline")}
        ${this.renderToggle("freeze", t("freeze"), "pause")}
      </div>
      ${this.renderVolume()}
      ${lensMemory && this.renderButtons(lensMemory, t("lens_memory"), 6)}
      ${this.renderWholePort()} ${this.renderPicture()} ${this.renderFigures()}
    </div>`;
  }

  private renderButtons(setting: Setting, label: string, mostInRow: number) {
    const { projector } = this;
    const { key } = setting;
    const options = optionsOf(setting.kind);
    if (!options.length) return nothing;
    const inRow = perRow(options.length, mostInRow);
    const button = ({ value, name }: (typeof options)[number]) => {
      const chosen = value === projector.value(key);
      return html`<button
        class="control"
        aria-pressed=${chosen}
        aria-busy=${chosen && projector.isPending(key)}
        title=${name}
        ?disabled=${!projector.canSet(setting)}
        @click=${() => projector.send(key, value)}
      >
        ${chosen && projector.isHeld(key) ? icon("timer-sand") : nothing}
        <span class="clip">${name}</span>
      </button>`;
    };
    return html`<section class="stack tight" role="group" aria-label=${label}>
      <h3>${label}</h3>
      <div class="wrap even" style="--basis: calc(100% / ${inRow} - 8px)">
        ${options.map(button)}
      </div>
    </section>`;
  }

  private renderList(key: string, label: string, symbol: string) {
    const { projector } = this;
    const setting = this.control(key);
    if (setting?.kind.type !== "choice") return undefined;
    return dropdown({
      label,
      symbol: projector.isHeld(key) ? "timer-sand" : symbol,
      options: setting.kind.options,
      value: projector.value(key),
      // A hidden source is not in the list, but can still be the present one.
      otherwise: key === "input" ? projector.status?.source : undefined,
      disabled: !projector.canSet(setting),
      busy: projector.isPending(key),
      choose: (value) => projector.send(key, value),
    });
  }

  private renderToggle(key: string, label: string, symbol: string, iconOnly = false) {
    const { projector } = this;
    const setting = this.control(key);
    if (!setting) return nothing;
    const isOn = projector.value(key) === true;
    return html`<button
      class="control"
      aria-label=${label}
      aria-pressed=${setting.kind.type === "key" ? nothing : isOn}
      aria-busy=${projector.isPending(key)}
      ?disabled=${!projector.canSet(setting)}
      @click=${() => projector.send(key, setting.kind.type === "key" ? null : !isOn)}
    >
      ${icon(projector.isHeld(key) ? "timer-sand" : symbol)}
      ${iconOnly ? nothing : html`<span class="clip">${label}</span>`}
    </button>`;
  }

  private renderVolume() {
    const { projector } = this;
    const { t } = this.texts;
    const volume = this.control("volume");
    const steps = (["volume_down", "volume_up"] as const).map((key) => {
      const setting = this.control(key);
      return (
        setting &&
        html`<button
          class="control grow"
          aria-label=${setting.name}
          ?disabled=${!projector.canSet(setting)}
          @click=${() => projector.send(key, null)}
        >
          ${icon(key === "volume_up" ? "volume-plus" : "volume-minus")}
        </button>`
      );
    });
    const hasLevel = volume?.kind.type === "range";
    if (!hasLevel && !steps.some(Boolean) && !this.control("mute")) return nothing;
    // A held request can be in steps or a share, which has no place on the slider.
    const level = [projector.value("volume"), projector.reading("volume").value].find(
      (each) => typeof each === "number",
    );
    const muted = projector.value("mute") === true;
    return html`<div class="line">
      ${this.renderToggle("mute", t("mute"), muted ? "volume-off" : "volume-high", true)}
      ${
        hasLevel
          ? html`<projector-slider
              thick
              class="grow"
              aria-busy=${projector.isPending("volume")}
              .range=${volume.kind}
              .label=${t("volume")}
              .value=${level}
              .choose=${(value: number) => projector.send("volume", value)}
              ?disabled=${!projector.canSet(volume)}
            ></projector-slider>`
          : steps
      }
    </div>`;
  }

  private renderWholePort() {
    const { projector } = this;
    const { t } = this.texts;
    if (!projector.status?.shares_port || !this.control("av_mute")) return nothing;
    const button = (blank: boolean) =>
      html`<button
        class="control"
        ?disabled=${!projector.status?.can_control}
        @click=${() => projector.send("av_mute", blank, { whole_port: true })}
      >
        ${icon(blank ? "eye-off-outline" : "eye-outline")}
        <span class="clip">${t(blank ? "blank_all" : "show_all")}</span>
      </button>`;
    return html`<section class="stack tight">
      <h3>${t("whole_port")}</h3>
      <div class="wrap even">${button(true)}${button(false)}</div>
    </section>`;
  }

  private renderPicture() {
    const picture = this.projector.status?.picture;
    if (!picture || picture === "off" || picture === "showing") return nothing;
    return alert("info", this.texts.t(`why_${picture}`));
  }

  private renderFigures() {
    const { status } = this.projector;
    const phase = status?.reachable && status.phase;
    const known = this.figures.filter(
      ({ key, reads }) =>
        this.projector.value(key) !== undefined || (phase && reads.includes(phase)),
    );
    if (!known.length) return nothing;
    return html`<dl style="--columns: ${perRow(known.length, 3)}">
      ${known.map(
        ({ key, name, kind }) =>
          html`<div>
            <dt class="secondary">${name}</dt>
            <dd>${this.texts.value(kind, this.projector.value(key))}</dd>
          </div>`,
      )}
    </dl>`;
  }

  static override styles = [
    sharedStyles,
    css`
      .lists {
        --basis: 140px;
      }
      .lists .box {
        min-height: 48px;
        line-height: 1.25;
      }
      .toggles:not(:has(button)) {
        display: none;
      }
      dl {
        display: grid;
        grid-template-columns: repeat(var(--columns), auto);
        gap: 8px;
        padding: 10px 4px 0;
        border-top: 1px solid var(--divider-color);
      }
      dl > div {
        display: flex;
        flex-direction: column;
        justify-content: space-between;
        hyphens: auto;
        overflow-wrap: anywhere;
      }
      dd {
        font-weight: var(--medium-weight);
      }
    `,
  ];
}
