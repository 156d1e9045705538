import { css, html, nothing } from "lit";

export const DIRECTIONS = ["up", "right", "left", "down"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A round pad with a button for each direction, and perhaps one in its middle. */
export function pad(
  label: string,
  button: (to: Direction) => unknown,
  middle?: unknown,
) {
  return html`<div class="pad" role="group" aria-label=${label}>
    <div class="ring">${DIRECTIONS.map((to) => button(to) ?? html`<span></span>`)}</div>
    <div class="middle">${middle ?? nothing}</div>
  </div>`;
}

export const padStyles = css`
  .pad {
    position: relative;
    flex: none;
    width: var(--size, 208px);
    height: var(--size, 208px);
    margin: 0 auto;
    overflow: hidden;
    border-radius: 50%;
    direction: ltr;
  }
  /* Two rows of two, turned so that each square is one sector. */
  .ring {
    display: grid;
    grid-template: 1fr 1fr / 1fr 1fr;
    gap: 2px;
    height: 100%;
    transform: rotate(45deg);
  }
  .ring > * {
    display: grid;
    place-items: center;
    background-color: var(--fill);
  }
  .ring > :focus-visible {
    outline: 0;
    background-color: var(--accent-fill);
    color: var(--accent-text);
  }
  .ring ha-icon {
    --mdc-icon-size: 30px;
    transform: rotate(-45deg);
  }
  .middle {
    position: absolute;
    inset: 30%;
    display: grid;
    place-items: center;
    border-radius: 50%;
    background: var(--surface);
  }
  .middle button {
    width: calc(100% - 8px);
    height: calc(100% - 8px);
    border-radius: 50%;
    background-color: var(--accent-fill);
    color: var(--accent-text);
    font-weight: var(--medium-weight);
  }
`;
