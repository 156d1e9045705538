/** The control for each kind of value. */
import { css, html, nothing } from "lit";
import { type Texts, UNKNOWN } from "../texts";
import type { Field, Option, Value } from "../types";
import { dropdown } from "./widgets";

export interface Editing {
  texts: Texts;
  field: Field;
  /** The name, with any note under it. */
  label: unknown;
  value: Value | undefined;
  disabled: boolean;
  /** The projector cannot tell this value, so any may be sent again. */
  blind?: boolean;
  change(value: Value): void;
}

const valueOf = (event: Event) => (event.target as HTMLInputElement).value;
const isChecked = (event: Event) => (event.target as HTMLInputElement).checked;

export function row(label: unknown, control: unknown) {
  return html`<div class="row">
    <div class="grow">${label}</div>
    ${control}
  </div>`;
}

export function editor(editing: Editing) {
  const { texts, field, label, value, disabled, change } = editing;
  const { kind, name } = field;
  switch (kind.type) {
    case "range":
      return html`<projector-slider
        .range=${kind}
        .label=${name}
        .value=${typeof value === "number" ? value : undefined}
        .choose=${change}
        ?disabled=${disabled}
      >
        <div class="grow">${label}</div>
      </projector-slider>`;
    case "toggle":
      return row(label, editing.blind ? onAndOff(editing) : toggle(editing));
    case "choice": {
      const otherwise = texts.value(kind, value);
      const { options } = kind;
      const menu = { label: name, options, value, otherwise, disabled, choose: change };
      return row(label, dropdown(menu));
    }
    case "several":
      return html`${row(label, nothing)}${several(editing, kind.options)}`;
    case "text":
      return row(label, text(editing, kind.max));
    case "time":
      return row(label, time(editing, kind.can_be_off));
    default:
      return row(label, html`<div class="value">${texts.value(kind, value)}</div>`);
  }
}

function toggle({ field, value, disabled, change }: Editing) {
  const known = typeof value === "boolean";
  // A switch has no state for "not known", and a checkbox has.
  return html`<input
    class="switch"
    type="checkbox"
    role=${known ? "switch" : "checkbox"}
    aria-label=${field.name}
    .checked=${value === true}
    .indeterminate=${!known}
    ?disabled=${disabled}
    @change=${(event: Event) => change(isChecked(event))}
  />`;
}

function onAndOff({ texts, field, value, disabled, change }: Editing) {
  return html`<div class="line" role="group" aria-label=${field.name}>
    ${[false, true].map(
      (state) =>
        html`<button
          class="control"
          aria-pressed=${value === state}
          ?disabled=${disabled}
          @click=${() => change(state)}
        >
          ${texts.t(state ? "on" : "off")}
        </button>`,
    )}
  </div>`;
}

function several({ field, value, disabled, change }: Editing, options: Option[]) {
  const chosen = Array.isArray(value) ? value : [];
  const flip = (option: string) =>
    change(
      chosen.includes(option)
        ? chosen.filter((each) => each !== option)
        : [...chosen, option],
    );
  return html`<div class="wrap chips" role="group" aria-label=${field.name}>
    ${options.map(
      (option) =>
        html`<button
          class="control"
          aria-pressed=${chosen.includes(option.value)}
          ?disabled=${disabled}
          @click=${() => flip(option.value)}
        >
          ${option.name}
        </button>`,
    )}
  </div>`;
}

function text({ field, value, disabled, change }: Editing, longest: number) {
  return html`<label class="box">
    <input
      aria-label=${field.name}
      placeholder=${UNKNOWN}
      maxlength=${longest}
      .value=${typeof value === "string" ? value : ""}
      ?disabled=${disabled}
      @change=${(event: Event) => change(valueOf(event))}
    />
  </label>`;
}

function time({ texts, field, value, disabled, change }: Editing, canBeOff: boolean) {
  const shown = typeof value === "string" && value !== "off" ? value : "";
  // "change" fires at each digit, which would send times that nobody meant.
  const commit = (event: Event) => {
    if (valueOf(event) && valueOf(event) !== shown) change(valueOf(event));
  };
  return html`<label class="box time">
      <input
        type="time"
        aria-label=${field.name}
        .value=${shown}
        ?disabled=${disabled}
        @blur=${commit}
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && commit(event)}
      />
    </label>
    ${
      canBeOff
        ? html`<button
            class="control"
            aria-pressed=${value === "off"}
            ?disabled=${disabled}
            @click=${() => change("off")}
          >
            ${texts.t("off")}
          </button>`
        : nothing
    }`;
}

export const editorStyles = css`
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 40px;
  }
  .row > .box {
    flex: 0 0 min(48%, 220px);
  }
  .row > .time {
    flex-basis: auto;
  }
  .row .control,
  .chips .control {
    min-height: 40px;
  }
  .value {
    max-width: 55%;
    color: var(--secondary-text-color);
    overflow-wrap: anywhere;
    text-align: end;
  }
`;
