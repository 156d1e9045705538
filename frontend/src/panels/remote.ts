import { css, html, nothing } from "lit";
import { type Direction, DIRECTIONS, pad, padStyles } from "../parts/pad";
import { expander, icon } from "../parts/widgets";
import { sharedStyles } from "../styles";
import type { Setting, Status } from "../types";
import { Panel } from "./panel";

const BESIDE_PAD: Record<string, string> = {
  menu: "menu",
  back: "arrow-u-left-top",
  default: "restore",
};
const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0].map((digit) => `digit_${digit}`);
const KEYBOARD: Record<string, string> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  Backspace: "back",
};

export function isRemoteKey({ menu, kind, danger }: Setting): boolean {
  return menu === "keys" && kind.type === "key" && !danger;
}

export function hasRemote({ settings }: Status): boolean {
  return settings.some(isRemoteKey);
}

/** The keys of the projector's own remote control. */
export class RemotePanel extends Panel {
  override render() {
    const { t } = this.texts;
    const keys = this.projector.status?.settings.filter(isRemoteKey) ?? [];
    const has = (key: string) => keys.some((each) => each.key === key);
    const hasPad = DIRECTIONS.some(has);
    const beside = Object.keys(BESIDE_PAD).filter(has);
    const digits = DIGITS.filter(has);
    const placed = [...beside, ...digits, ...(hasPad ? [...DIRECTIONS, "enter"] : [])];
    const others = keys.filter(({ key }) => !placed.includes(key));

    const arrow = (to: Direction) => this.renderKey(to, "", icon(`chevron-${to}`));
    const named = (key: string) => {
      const symbol = BESIDE_PAD[key];
      const face = html`${symbol && icon(symbol)}<span
          >${this.projector.nameOf(key)}</span
        >`;
      return this.renderKey(key, "control", face);
    };
    const rest = html`<div class="stack more">
      ${
        others.length
          ? html`<div class="wrap even">${others.map(({ key }) => named(key))}</div>`
          : nothing
      }
      ${
        digits.length
          ? html`<div class="digits">
              ${digits.map((key) => this.renderKey(key, "control", key.slice(-1)))}
            </div>`
          : nothing
      }
    </div>`;

    return html`<div class="stack" @keydown=${this.keyDown}>
      ${
        hasPad
          ? pad(t("arrow_pad"), arrow, this.renderKey("enter", "", t("ok")))
          : nothing
      }
      ${
        beside.length
          ? html`<div class="wrap even beside">${beside.map(named)}</div>`
          : nothing
      }
      ${hasPad && others.length + digits.length ? expander(t("more_keys"), rest) : rest}
      ${
        this.projector.canControl && !keys.some((key) => this.projector.canSet(key))
          ? html`<p class="secondary">${t("only_while_on")}</p>`
          : nothing
      }
    </div>`;
  }

  private renderKey(key: string, className: string, face: unknown) {
    const setting = this.projector.setting(key);
    if (!setting) return undefined;
    return html`<button
      class=${className}
      aria-label=${setting.name}
      aria-busy=${this.projector.isPending(key)}
      ?disabled=${!this.projector.canSet(setting)}
      @click=${() => this.projector.send(key, null)}
    >
      ${face}
    </button>`;
  }

  private keyDown(event: KeyboardEvent): void {
    const setting = this.projector.setting(KEYBOARD[event.key] ?? "");
    if (!setting || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // A keyboard repeats far faster than a projector listens.
    if (event.repeat && this.projector.isPending(setting.key)) return;
    this.projector.send(setting.key, null);
  }

  static override styles = [
    sharedStyles,
    padStyles,
    css`
      .beside {
        --basis: 90px;
      }
      .more:not(:has(button)) {
        display: none;
      }
      .digits {
        display: grid;
        grid-template-columns: repeat(5, 1fr);
        gap: 8px;
      }
      summary {
        padding: 0 4px;
        color: var(--secondary-text-color);
      }
      p {
        text-align: center;
      }
    `,
  ];
}
