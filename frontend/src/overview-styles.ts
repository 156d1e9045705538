import { css } from "lit";

/** A list on a narrow card, and a table on a wide one. */
export const overviewStyles = css`
  ha-card {
    overflow: hidden;
  }
  .loading {
    min-height: 200px;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 12px 12px 12px 16px;
  }
  header .grow {
    flex-basis: 80px;
  }
  header .pill {
    padding: 0 14px 0 10px;
    gap: 6px;
  }
  h2 {
    font-size: var(--large);
    font-weight: var(--medium-weight);
    line-height: 1.4;
  }
  .alert {
    margin: 0 12px 8px;
  }
  .sorter {
    gap: 0;
    padding: 0 4px 0 16px;
  }
  .sorter .box {
    background-color: transparent;
  }
  [role="table"] {
    max-height: min(640px, 75vh);
    overflow-y: auto;
    scrollbar-width: thin;
  }
  .projector {
    position: relative;
    content-visibility: auto;
    contain-intrinsic-size: auto 40px;

    padding: 10px 12px;
    padding-inline-start: 60px;
    border-top: 1px solid var(--divider-color);
    line-height: 1.35;
  }
  .projector .name button {
    max-width: 100%;
    background: none;
    font-weight: var(--medium-weight);
    outline-offset: 2px;
  }
  .badge {
    position: absolute;
    inset-inline-start: 12px;
    top: 11px;
    display: grid;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--tone) 20%, transparent);
    color: var(--tone);
  }
  .outcome {
    grid-column: 1 / -1;
    gap: 4px;
    margin-top: 2px;
  }
  .outcome ha-icon,
  .headings ha-icon {
    --mdc-icon-size: 16px;
  }

  @container (width < 760px) {
    .headings,
    .usual {
      display: none;
    }
    .cell:not(.usual) {
      display: inline;
      font-size: var(--small);
    }
    .cell:not(.error) {
      color: var(--secondary-text-color);
    }
    .cell:not(.usual) ~ .cell::before {
      color: var(--secondary-text-color);
      content: "· ";
    }
    .cell::after {
      content: " ";
    }
  }

  @container (width >= 760px) {
    .sorter {
      display: none;
    }
    [role="row"] {
      display: grid;
      grid-template-columns: 2.3fr 1.2fr 1.2fr 1.1fr 1.2fr 0.9fr 1.6fr 1.2fr;
      align-items: center;
      column-gap: 16px;
      min-height: 52px;
      padding: 6px 16px;
      padding-inline-start: 60px;
    }
    [role="row"] > * {
      min-width: 0;
      overflow-wrap: break-word;
    }
    .badge {
      top: calc(50% - 18px);
    }
    .headings {
      position: sticky;
      top: 0;
      z-index: 1;
      min-height: 0;
      padding-block: 0;
      background: var(--ha-card-background, var(--surface));
      color: var(--secondary-text-color);
      font-size: var(--small);
      font-weight: var(--medium-weight);
    }
    .headings button {
      gap: 4px;
      max-width: calc(100% + 16px);
      height: 36px;
      margin: 0 -8px;
      padding: 0 8px;
      border-radius: 8px;
    }
    [aria-sort$="ending"] {
      color: var(--primary-text-color);
    }
    .hours {
      justify-self: end;
      padding-inline-end: 12px;
      font-variant-numeric: tabular-nums;
    }
    .usual {
      color: var(--secondary-text-color);
    }
  }
`;
