import { css, html, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { icon, iconButton } from "../parts/widgets";
import { sharedStyles } from "../styles";
import type { Menu, Setting } from "../types";
import { Panel } from "./panel";
import { isRemoteKey } from "./remote";

// A menu can have over a hundred rows. A screenful is drawn at once, and the rest in
// further batches, so that no tap or key press waits for them.
const BATCH = 10;
const BATCH_PAUSE_MS = 80;
const MOST_FOUND = 60;

/** Drops case, accents and punctuation, so that "etalonnage" finds "Étalonnage". */
function simplify(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .toLowerCase()
    .trim();
}

/** Every setting, by the projector's own menus or by a search. */
export class SettingsPanel extends Panel {
  @state() private search = "";
  @state() private openMenu?: string;
  @state() private mostRows = BATCH;
  private nextBatch?: number;
  @query("input") private searchBox!: HTMLInputElement;
  @query(".list") private list!: HTMLElement;

  override render() {
    const { t } = this.texts;
    const { status } = this.projector;
    if (!status) return nothing;
    const settings = status.settings.filter((setting) => !isRemoteKey(setting));
    const inMenu = ({ key }: Menu) => settings.filter(({ menu }) => menu === key);
    const menus = status.menus.filter((menu) => inMenu(menu).length);
    const words = simplify(this.search).split(" ").filter(Boolean);
    const menu = words.length
      ? undefined
      : menus.find(({ key }) => key === this.openMenu);
    let content;
    if (words.length) content = this.renderFound(words, menus, settings);
    else if (menu) content = this.renderRows(this.drawnOf(inMenu(menu)));
    else content = this.renderMenus(menus);
    return html`<div class="box search">
        ${icon("magnify", "chevron")}
        <input
          type="search"
          aria-label=${t("search")}
          placeholder=${t("search")}
          .value=${this.search}
          @input=${() => this.find(this.searchBox.value)}
        />
        ${this.search ? iconButton("close", t("clear"), () => this.find("")) : nothing}
      </div>
      ${
        menu &&
        html`<div class="line title">
          ${iconButton("arrow-left", t("all_menus"), () => void this.open(undefined))}
          <h2 class="grow">${menu.name}</h2>
        </div>`
      }
      <div class="list">${content}</div>`;
  }

  /** Returns the rows to draw now, and has the next batch drawn soon. */
  private drawnOf(settings: Setting[]): Setting[] {
    if (settings.length > this.mostRows) {
      this.nextBatch ??= setTimeout(() => {
        this.nextBatch = undefined;
        this.mostRows += BATCH;
      }, BATCH_PAUSE_MS);
    }
    return settings.slice(0, this.mostRows);
  }

  private find(search: string): void {
    this.search = search;
    this.mostRows = BATCH;
    this.list.scrollTop = 0;
    this.searchBox.focus();
  }

  private async open(menu: string | undefined): Promise<void> {
    const left = this.openMenu;
    this.openMenu = menu;
    this.mostRows = BATCH;
    await this.updateComplete;
    this.list.scrollTop = 0;
    // The button that was pressed is gone, and the focus must not go with it.
    const next = menu ? ".title button" : `[data-menu="${left}"]`;
    this.renderRoot.querySelector<HTMLElement>(next)?.focus();
  }

  private renderMenus(menus: Menu[]) {
    return html`<div class="menus">
      ${menus.map(
        ({ key, name, icon: symbol }) =>
          html`<button class="control" data-menu=${key} @click=${() => this.open(key)}>
            ${icon(symbol)}<span class="grow">${name}</span>
          </button>`,
      )}
    </div>`;
  }

  private renderRows(settings: Setting[]) {
    return repeat(
      settings,
      ({ key }) => key,
      (setting) =>
        html`<projector-setting
          .projector=${this.projector}
          .setting=${setting}
        ></projector-setting>`,
    );
  }

  private renderFound(words: string[], menus: Menu[], settings: Setting[]) {
    const { t } = this.texts;
    const menuNames = new Map(menus.map(({ key, name }) => [key, name]));
    const matches = (text: string) => {
      const simple = simplify(text);
      return words.every((word) => simple.includes(word));
    };
    const named = settings.filter(({ name, key }) => matches(`${name} ${key}`));
    const found = named.length
      ? named
      : settings.filter(({ name, menu, kind }) => {
          const options =
            "options" in kind ? kind.options.map((each) => each.name) : [];
          return matches([name, menuNames.get(menu), ...options].join(" "));
        });
    const shown = this.drawnOf(found.slice(0, MOST_FOUND));
    const groups = menus.filter(({ key }) => shown.some(({ menu }) => menu === key));
    return html`${repeat(
        groups,
        ({ key }) => key,
        ({ key, name }) =>
          html`<h3>${name}</h3>
            ${this.renderRows(shown.filter(({ menu }) => menu === key))}`,
      )}
      <p
        class="empty"
        role="status"
        ?hidden=${found.length > 0 && found.length <= MOST_FOUND}
      >
        ${
          found.length
            ? t("more_found", { count: found.length - MOST_FOUND })
            : t("none_found")
        }
      </p>`;
  }

  static override styles = [
    sharedStyles,
    css`
      .search {
        min-height: 44px;
        padding-inline-end: 0;
      }
      ::-webkit-search-cancel-button {
        display: none;
      }
      .title {
        gap: 0;
        margin: 4px -6px -8px;
        font-size: var(--large);
        font-weight: var(--medium-weight);
      }
      .list {
        position: relative;
        max-height: min(520px, 70vh);
        margin: 12px -12px 0;
        padding: 0 12px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      .menus {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
        gap: 8px;
      }
      .menus .control {
        gap: 8px;
        padding-inline: 10px 4px;
        font-weight: inherit;
        hyphens: auto;
        text-align: start;
      }
      .menus ha-icon {
        color: var(--state-icon-color);
      }
      h3 {
        padding: 10px 4px 0;
        color: var(--accent-text);
      }
      projector-setting + projector-setting {
        border-top: 1px solid var(--divider-color);
      }
    `,
  ];
}
