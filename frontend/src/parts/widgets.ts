/** Small pieces of markup. Of Home Assistant's elements they use only its icon. */
import { html, nothing, type TemplateResult } from "lit";
import { type Texts, UNKNOWN } from "../texts";
import type { Job, Option, Summary } from "../types";

const ALERT_ICONS = {
  info: "information-outline",
  success: "check-circle-outline",
  warning: "alert-outline",
  error: "alert-circle-outline",
};

export function icon(name: string, className = "") {
  const full = name.includes(":") ? name : `mdi:${name}`;
  return html`<ha-icon class=${className} .icon=${full} aria-hidden="true"></ha-icon>`;
}

export function iconButton(name: string, label: string, click: () => void) {
  return html`<button
    type="button"
    class="round"
    aria-label=${label}
    title=${label}
    @click=${click}
  >
    ${icon(name)}
  </button>`;
}

export function alert(
  level: keyof typeof ALERT_ICONS,
  content: unknown,
  { action, symbol }: { action?: TemplateResult; symbol?: string } = {},
) {
  return html`<div
    class="alert"
    role=${level === "error" ? "alert" : "status"}
    style="--level: var(--${level}-color)"
  >
    ${icon(symbol ?? ALERT_ICONS[level])}
    <div class="grow">${content}</div>
    ${action}
  </div>`;
}

export function expander(summary: unknown, content: unknown) {
  return html`<details>
    <summary>
      <span class="grow">${summary}</span>${icon("chevron-down", "chevron")}
    </summary>
    ${content}
  </details>`;
}

export function progress({ t, number }: Texts, job: Job) {
  const label = t(`job_${job.name}`);
  return html`<div class="stack tight">
    <div class="line secondary">
      <span class="grow">${label}</span>${number(job.percent ?? 0, "%")}
    </div>
    <progress aria-label=${label} max="100" value=${job.percent ?? 0}></progress>
  </div>`;
}

interface Dropdown {
  label: string;
  options: Option[];
  value: unknown;
  /** What to show for a value that is not among the options. */
  otherwise?: string | null;
  /** With an icon, the label is shown too. */
  symbol?: string;
  disabled: boolean;
  busy?: boolean;
  choose(value: string): void;
}

/** The browser's own list, which suits each device, under a face like a tile's menu. */
export function dropdown(menu: Dropdown) {
  const chosen = menu.options.find((option) => option.value === menu.value);
  const shown = chosen?.name ?? menu.otherwise ?? UNKNOWN;
  const change = (event: Event) =>
    menu.choose((event.target as HTMLSelectElement).value);
  return html`<div class="box dropdown" aria-busy=${menu.busy ?? false}>
    ${menu.symbol ? icon(menu.symbol) : nothing}
    <div class="grow" aria-hidden="true">
      ${menu.symbol ? html`<div class="secondary clip">${menu.label}</div>` : nothing}
      <div class="clip">${shown}</div>
    </div>
    ${icon("menu-down", "chevron")}
    <select aria-label=${menu.label} ?disabled=${menu.disabled} @change=${change}>
      <option hidden disabled .selected=${!chosen}>${chosen ? "" : shown}</option>
      ${menu.options.map(
        (option) =>
          html`<option value=${option.value} .selected=${option === chosen}>
            ${option.name}
          </option>`,
      )}
    </select>
  </div>`;
}

export function phaseName({ t }: Texts, { reachable, phase }: Summary): string {
  if (!reachable) return t("unreachable");
  return phase ? t(`phase_${phase}`) : t("unknown");
}
