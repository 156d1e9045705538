import { css, html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { cache } from "lit/directives/cache.js";
import { keyed } from "lit/directives/keyed.js";
import { Card } from "./card";
import { DOMAIN, type HomeAssistant, isProjector, pageHass } from "./home-assistant";
import { hasRemote } from "./panels/remote";
import { alert, icon, iconButton } from "./parts/widgets";
import { Projector } from "./projector";
import { cardStyles, sharedStyles } from "./styles";
import { loadTexts, type Texts } from "./texts";
import type { Status } from "./types";

const TAB_ICONS = {
  controls: "tune-variant",
  remote: "remote",
  lens: "camera-iris",
  settings: "cog-outline",
  backups: "backup-restore",
};
type Tab = keyof typeof TAB_ICONS;
const TABS = Object.keys(TAB_ICONS) as Tab[];

interface Config {
  entity?: string;
  name?: string;
  tabs?: Tab[];
}

function tabsOf(status: Status, wanted: Tab[] | undefined): Tab[] {
  const has: Record<Tab, boolean> = {
    controls: true,
    remote: status.can_control && hasRemote(status),
    lens: status.can_control && status.lens !== null,
    settings: true,
    backups: status.can_control,
  };
  return [...new Set(wanted?.length ? wanted : TABS)].filter((tab) => has[tab]);
}

/** One projector: its power, and a tab for each thing that its model has. */
export class ProjectorCard extends Card {
  @state() private config: Config = {};
  @state() private tab?: Tab;
  private projector?: Projector;

  static getStubConfig(hass: HomeAssistant): Config {
    return {
      entity: Object.keys(hass.entities).find((id) => isProjector(hass, id)) ?? "",
    };
  }

  static async getConfigForm() {
    const { t } = await loadTexts(pageHass() as HomeAssistant);
    const filter = { integration: DOMAIN, domain: "media_player" };
    const options = TABS.map((tab) => ({ value: tab, label: t(`tab_${tab}`) }));
    return {
      schema: [
        { name: "entity", required: true, selector: { entity: { filter } } },
        { name: "name", selector: { text: {} } },
        {
          name: "tabs",
          selector: { select: { multiple: true, mode: "list", options } },
        },
      ],
      computeLabel: ({ name }: { name: keyof Config }) => t(`editor_${name}`),
      computeHelper: ({ name }: { name: keyof Config }) =>
        name === "tabs" ? t("editor_tabs_hint") : undefined,
    };
  }

  setConfig(config: Config): void {
    // Home Assistant shows these beside the YAML, before any texts have loaded.
    if (config.entity && !/^media_player\.\w+$/.test(config.entity)) {
      throw new Error("entity must be a projector's media player");
    }
    const tabs: unknown = config.tabs ?? [];
    if (!Array.isArray(tabs) || !tabs.every((tab: Tab) => TABS.includes(tab))) {
      throw new Error(`tabs must be a list out of ${TABS.join(", ")}`);
    }
    this.config = config;
  }

  getCardSize(): number {
    return 7;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9 };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { homeAssistant: hass, texts } = this;
    const { entity } = this.config;
    if (this.projector?.entityId !== entity || this.projector?.texts !== texts) {
      this.projector?.setActive(false);
      this.projector =
        hass && texts && entity
          ? new Projector(hass.connection, entity, texts, hass.user?.is_admin ?? false)
          : undefined;
      this.projector?.addEventListener("change", () => this.requestUpdate());
    }
    this.projector?.setActive(this.isOpen);
  }

  override render() {
    const { projector, texts } = this;
    if (texts && projector?.status) {
      const card = this.renderProjector(projector, projector.status);
      return html`<ha-card>${keyed(projector, card)}</ha-card>`;
    }
    const notice = this.config.entity ? projector?.absence : texts?.t("no_entity");
    return html`<ha-card class="stack ${notice ? "" : "loading"}">
      ${notice ? alert("warning", notice) : nothing}
    </ha-card>`;
  }

  private renderProjector(projector: Projector, status: Status) {
    const { texts } = projector;
    const tabs = tabsOf(status, this.config.tabs);
    const tab = this.tab && tabs.includes(this.tab) ? this.tab : tabs[0];
    const dismiss = iconButton("close", texts.t("dismiss"), () =>
      projector.report(undefined),
    );
    return html`<div class="stack">
      <projector-header
        .projector=${projector}
        .name=${this.config.name || status.name}
      ></projector-header>
      ${tabs.length > 1 ? this.renderTabs(texts, tabs, tab) : nothing}
      <div
        id="panel"
        role=${tabs.length > 1 ? "tabpanel" : "group"}
        aria-label=${tab ? texts.t(`tab_${tab}`) : nothing}
        ?hidden=${!tab}
      >
        ${cache(this.renderPanel(projector, tab))}
      </div>
      ${this.renderHeld(projector, status)}
      ${projector.failure && alert("error", projector.failure, { action: dismiss })}
    </div>`;
  }

  private renderTabs({ t }: Texts, tabs: Tab[], current: Tab | undefined) {
    const keyDown = (event: KeyboardEvent) => {
      const index = tabs.findIndex((tab) => tab === current);
      const targets = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
      if (!(event.key in targets)) return;
      event.preventDefault();
      this.tab = tabs.at(targets[event.key as keyof typeof targets] % tabs.length);
      this.renderRoot.querySelector<HTMLElement>(`#${this.tab}`)?.focus();
    };
    return html`<div role="tablist" @keydown=${keyDown}>
      ${tabs.map(
        (tab) =>
          html`<button
            id=${tab}
            role="tab"
            aria-controls="panel"
            aria-selected=${tab === current}
            tabindex=${tab === current ? 0 : -1}
            @click=${() => (this.tab = tab)}
          >
            ${icon(TAB_ICONS[tab])}<span class="clip">${t(`tab_${tab}`)}</span>
          </button>`,
      )}
    </div>`;
  }

  private renderPanel(projector: Projector, tab: Tab | undefined) {
    switch (tab) {
      case "controls":
        return html`<projector-controls .projector=${projector}></projector-controls>`;
      case "remote":
        return html`<projector-remote .projector=${projector}></projector-remote>`;
      case "lens":
        return html`<projector-lens .projector=${projector}></projector-lens>`;
      case "settings":
        return html`<projector-settings .projector=${projector}></projector-settings>`;
      case "backups":
        return html`<div class="stack">
          <projector-backups .projector=${projector}></projector-backups
          ><projector-check .projector=${projector}></projector-check>
        </div>`;
      default:
        return nothing;
    }
  }

  private renderHeld(projector: Projector, { held }: Status) {
    const { texts } = projector;
    const requests = Object.entries(held).map(([key, value]) => {
      const shown = texts.value(projector.setting(key)?.kind, value);
      return `${projector.nameOf(key)}: ${shown}`;
    });
    if (!requests.length) return nothing;
    const content = html`${texts.t("waiting")}
      <div class="secondary">${requests.join(" · ")}</div>`;
    return alert("info", content, { symbol: "timer-sand" });
  }

  static override styles = [
    cardStyles,
    sharedStyles,
    css`
      ha-card {
        padding: 12px;
      }
      .loading {
        min-height: 300px;
      }
      [role="tablist"] {
        display: flex;
        margin: -4px -12px 0;
        padding: 0 6px;
        border-bottom: 1px solid var(--divider-color);
      }
      [role="tab"] {
        position: relative;
        display: flex;
        flex: 1 1 auto;
        flex-direction: column;
        align-items: center;
        gap: 2px;
        min-width: 0;
        padding: 6px 2px 8px;
        border-radius: 8px 8px 0 0;
        color: var(--secondary-text-color);
        font-size: var(--small);
        font-weight: var(--medium-weight);
        line-height: 1.3;
      }
      [role="tab"] span {
        max-width: 100%;
      }
      [aria-selected="true"] {
        color: var(--accent-text);
      }
      [aria-selected="true"]::after {
        position: absolute;
        inset: auto 8px -1px;
        height: 3px;
        border-radius: 3px 3px 0 0;
        background: var(--accent);
        content: "";
      }
    `,
  ];
}
