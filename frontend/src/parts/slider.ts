import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { sharedStyles } from "../styles";
import { UNKNOWN } from "../texts";
import type { Range } from "../types";

/** A slider with its number. It tells of a value when it is let go, not on the way. */
export class Slider extends LitElement {
  @property({ attribute: false }) range!: Range;
  @property({ attribute: false }) value?: number;
  @property({ attribute: false }) choose!: (value: number) => void;
  @property() label = "";
  @property({ type: Boolean }) disabled = false;
  /** As wide as a finger, like a tile's, and without a box to type in. */
  @property({ type: Boolean, reflect: true }) thick = false;
  @state() private dragged?: number;

  override render() {
    const { min, max, step } = this.range;
    const value = this.dragged ?? this.value;
    const place = (at: number) => (100 * (at - min)) / (max - min || 1);
    // A range around zero is filled from there.
    const origin = min < 0 && max > 0 ? 0 : min;
    const ends = [origin, value ?? origin].map(place);
    return html`<div class="head">
        ${this.thick ? nothing : html`<slot></slot>`} ${this.renderNumber(value)}
      </div>
      <input
        class=${value === undefined ? "unknown" : ""}
        style="--from: ${Math.min(...ends)}%; --to: ${Math.max(...ends)}%"
        type="range"
        aria-label=${this.label}
        aria-valuetext=${value === undefined ? UNKNOWN : nothing}
        min=${min}
        max=${max}
        step=${step}
        .value=${live(String(value ?? origin))}
        ?disabled=${this.disabled}
        @input=${this.drag}
        @change=${this.commit}
        @pointercancel=${this.letGo}
        @blur=${this.letGo}
      />`;
  }

  private renderNumber(value: number | undefined) {
    const { min, max, step, unit } = this.range;
    if (this.thick) {
      return html`<span aria-hidden="true">${this.label}</span>
        <span aria-hidden="true">${value ?? UNKNOWN}</span>`;
    }
    const digits = Math.max(...[min, max, step].map((end) => String(end).length));
    return html`<label class="box">
      <input
        type="number"
        style="width: ${Math.max(digits, 4) + 1}ch"
        aria-label=${this.label}
        placeholder=${UNKNOWN}
        min=${min}
        max=${max}
        step=${step}
        .value=${String(value ?? "")}
        ?disabled=${this.disabled}
        @change=${this.commit}
      />
      ${unit ? html`<span class="secondary">${unit}</span>` : nothing}
    </label>`;
  }

  private drag(event: Event): void {
    this.dragged = (event.target as HTMLInputElement).valueAsNumber;
  }

  private letGo(): void {
    this.dragged = undefined;
  }

  private commit(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.letGo();
    if (Number.isNaN(input.valueAsNumber)) input.value = String(this.value ?? "");
    else this.choose(input.valueAsNumber);
  }

  static override styles = [
    sharedStyles,
    css`
      :host {
        position: relative;
        --color: var(--accent);
        --track: var(--strong-fill);
      }
      .head {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 8px;
      }
      .box {
        flex: none;
        gap: 4px;
        min-height: 36px;
      }
      [type="number"] {
        height: 36px;
        appearance: textfield;
        text-align: end;
      }
      ::-webkit-inner-spin-button {
        display: none;
      }
      [type="range"] {
        display: block;
        width: 100%;
        height: 28px;
        border-radius: 8px;
        appearance: none;
        background: linear-gradient(
            90deg,
            var(--track) var(--from),
            var(--color) 0 var(--to),
            var(--track) 0
          )
          center / calc(100% - 16px) 4px no-repeat;
        cursor: pointer;
        direction: ltr;
        touch-action: pan-y;
      }
      [type="range"]:disabled {
        cursor: not-allowed;
        opacity: 0.45;
        --color: var(--disabled-color);
      }
      .unknown {
        --color: transparent !important;
      }
      ::-webkit-slider-thumb {
        width: 16px;
        height: 16px;
        border-radius: 50%;
        appearance: none;
        background: var(--color);
      }
      ::-moz-range-thumb {
        border: 0;
        background: var(--color);
      }
      :host([thick]) {
        --color: color-mix(in srgb, var(--accent) 38%, transparent);
        --track: var(--fill);
      }
      :host([thick]) .head {
        position: absolute;
        inset: 0 14px;
        font-weight: var(--medium-weight);
        pointer-events: none;
      }
      :host([thick][disabled]) .head {
        opacity: 0.45;
      }
      :host([thick]) input {
        height: 44px;
        border-radius: var(--radius);
        background-size: 100% 100%;
      }
      :host([thick]) ::-webkit-slider-thumb {
        height: 44px;
        opacity: 0;
      }
      :host([thick]) ::-moz-range-thumb {
        opacity: 0;
      }
    `,
  ];
}
