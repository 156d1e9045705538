import { css } from "lit";

/** Colours and sizes come from the theme, with Home Assistant's defaults to fall back on. */
export const cardStyles = css`
  :host {
    --radius: var(--ha-card-features-border-radius, var(--ha-border-radius-lg, 12px));
    --accent: var(--primary-color);
    --accent-text: color-mix(in srgb, var(--accent) 70%, var(--primary-text-color));
    --accent-fill: color-mix(in srgb, var(--accent) 18%, transparent);
    --fill: color-mix(in srgb, var(--secondary-text-color) 9%, transparent);
    --strong-fill: color-mix(in srgb, var(--secondary-text-color) 22%, transparent);
    --surface: var(--card-background-color, #fff);
    --small: var(--ha-font-size-s, 12px);
    --large: var(--ha-font-size-l, 16px);
    --medium-weight: var(--ha-font-weight-medium, 500);
  }
  ha-card {
    box-sizing: border-box;
    container-type: inline-size;
    height: 100%;
  }
`;

export const phaseStyles = css`
  [data-phase] {
    --tone: var(--state-inactive-color, #9e9e9e);
  }
  [data-phase="on"] {
    --tone: var(--state-media_player-active-color, var(--primary-color));
  }
  [data-phase="warming"] {
    --tone: var(--orange-color, #ff9800);
  }
  [data-phase="cooling"] {
    --tone: var(--teal-color, #009688);
  }
  [data-phase="fault"] {
    --tone: var(--error-color);
  }
`;

const text = css`
  :host {
    display: block;
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h2,
  h3,
  p,
  ul,
  dl,
  dd {
    margin: 0;
    padding: 0;
    font: inherit;
    list-style: none;
  }
  h3 {
    color: var(--secondary-text-color);
    font-size: var(--small);
    font-weight: var(--medium-weight);
  }
  ha-icon {
    --mdc-icon-size: 20px;
    display: flex;
    flex: none;
    width: var(--mdc-icon-size);
    height: var(--mdc-icon-size);
  }
  .secondary {
    color: var(--secondary-text-color);
    font-size: var(--small);
    line-height: 1.35;
  }
  .error {
    color: var(--error-color);
  }
  .grow {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .clip {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .stack {
    display: flex;
    flex-direction: column;
    gap: 12px;
  }
  .stack.tight {
    gap: 6px;
  }
  .wrap {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .wrap.even > * {
    flex: 1 1 var(--basis, 120px);
    min-width: 0;
  }
  .empty {
    padding: 20px 12px;
    color: var(--secondary-text-color);
    text-align: center;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

const buttons = css`
  button,
  input,
  select {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    -webkit-tap-highlight-color: transparent;
  }
  button,
  select,
  summary {
    cursor: pointer;
    touch-action: manipulation;
    user-select: none;
    -webkit-user-select: none;
  }
  :focus-visible,
  .box:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .box :focus-visible {
    outline: 0;
  }
  :disabled {
    cursor: not-allowed;
  }
  button:disabled,
  .box:has(> :disabled) {
    opacity: 0.45;
  }
  .control,
  .pill,
  .round {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
    min-height: 44px;
    font-weight: var(--medium-weight);
    transition: background-color 80ms;
  }
  .control {
    padding: 4px 12px;
    border-radius: var(--radius);
    background-color: var(--fill);
    line-height: 1.2;
  }
  .pill {
    flex: none;
    min-height: 40px;
    padding: 0 16px;
    border-radius: 20px;
    background-color: var(--accent-fill);
    color: var(--accent-text);
  }
  .pill.plain {
    padding: 0 12px;
    background-color: transparent;
  }
  .pill.loud {
    background-color: var(--ha-color-fill-primary-loud-resting, var(--accent));
    color: var(--ha-color-on-primary-loud, #fff);
  }
  .pill.danger {
    background-color: color-mix(in srgb, var(--error-color) 15%, transparent);
    color: color-mix(in srgb, var(--error-color) 75%, var(--primary-text-color));
  }
  .pill.loud.danger {
    background-color: var(--ha-color-fill-danger-loud-resting, var(--error-color));
    color: #fff;
  }
  .round {
    flex: none;
    width: 44px;
    border-radius: 50%;
    color: var(--secondary-text-color);
  }
  .control[aria-pressed="true"] {
    background-color: var(--accent-fill);
    color: var(--accent-text);
  }
  @media (hover: hover) {
    button:hover:enabled,
    .box:hover:has(select:enabled) {
      background-image: linear-gradient(#8882 0 0);
    }
  }
  button:active:enabled,
  button.down:enabled {
    background-image: linear-gradient(#8885 0 0);
  }
  [aria-busy="true"] {
    animation: pulse 1.2s 0.3s ease-in-out infinite;
  }
  @keyframes pulse {
    50% {
      opacity: 0.55;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::after {
      animation: none !important;
    }
  }
  @media (forced-colors: active) {
    button,
    .box {
      border: 1px solid;
    }
    [aria-pressed="true"],
    [aria-selected="true"] {
      border: 3px solid Highlight;
    }
  }
`;

const inputs = css`
  .box {
    position: relative;
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
    min-height: 40px;
    padding: 0 10px 0 12px;
    border-radius: var(--radius);
    background-color: var(--fill);
  }
  .box input {
    flex: 1;
    width: 100%;
    min-width: 0;
    height: 40px;
  }
  .box select {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
  }
  option {
    background: var(--surface);
    color: var(--primary-text-color);
  }
  ::placeholder {
    color: var(--secondary-text-color);
  }
  .switch {
    flex: none;
    width: 44px;
    height: 24px;
    border-radius: 12px;
    appearance: none;
    background: radial-gradient(circle, var(--thumb) 7.5px, transparent 8.5px) 0 0 /
      24px no-repeat var(--strong-fill);
    cursor: pointer;
    outline-offset: 2px;
    transition: background-position 80ms;
    --thumb: var(--secondary-text-color);
  }
  .switch:checked {
    background-color: var(--accent);
    background-position: 100% 0;
    --thumb: #fff;
  }
  .switch:indeterminate {
    background-position: 50% 0;
    --thumb: var(--strong-fill);
  }
  .switch:disabled {
    opacity: 0.45;
  }
  @media (forced-colors: active) {
    .switch {
      appearance: auto;
    }
  }
`;

const notices = css`
  .alert {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 44px;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--level) 12%, transparent);
    line-height: 1.35;
  }
  .alert > ha-icon {
    color: var(--level);
  }
  .alert > button {
    margin: -8px -10px -8px 0;
  }
  progress {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    appearance: none;
    background: var(--accent-fill);
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: var(--accent);
    transition: width 0.3s;
  }
  ::-moz-progress-bar {
    background: var(--accent);
  }
  summary {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 44px;
    border-radius: 8px;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  .chevron {
    color: var(--secondary-text-color);
    transition: transform 0.15s;
  }
  [open] > summary > .chevron {
    transform: rotate(180deg);
  }
`;

export const sharedStyles = [text, buttons, inputs, notices];
