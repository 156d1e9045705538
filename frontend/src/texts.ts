import type english from "../../custom_components/projector_rs232/translations/en.json";
import { DOMAIN, type HomeAssistant } from "./home-assistant";
import type { Fault, Fields, Kind, Reason, Value } from "./types";

type WithoutPrefix<Key> = Key extends `card_${infer Rest}` ? Rest : never;
export type TextKey = WithoutPrefix<keyof typeof english.common>;
type Placeholders = Record<string, string | number>;

export const UNKNOWN = "—";
const RETRY_MS = 3000;
// The choices in a user's profile, and how Intl spells them.
const NUMBER_LOCALES: Record<string, string> = {
  comma_decimal: "en",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en",
};
const HOUR_CYCLES: Record<string, "h12" | "h23"> = { 12: "h12", 24: "h23" };
const DURATION_UNITS = [
  ["day", 86400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

function fill(text: string, placeholders: Placeholders): string {
  return text.replace(/\{(\w+)\}/g, (whole, name: string) =>
    String(placeholders[name] ?? whole),
  );
}

/** The integration's translations in the user's language, and how values are written. */
export class Texts {
  readonly language: string;
  private readonly numbers: Intl.NumberFormat;
  private readonly dates: Intl.DateTimeFormat;
  private readonly inFahrenheit: boolean;

  constructor(
    { language, locale, config }: HomeAssistant,
    private readonly resources: Record<string, string>,
  ) {
    const { number_format: numbers, time_format: times } = locale;
    this.language = language;
    this.numbers = new Intl.NumberFormat(
      numbers === "system" ? undefined : (NUMBER_LOCALES[numbers] ?? language),
      { useGrouping: numbers !== "none" },
    );
    this.dates = new Intl.DateTimeFormat(language, {
      dateStyle: "medium",
      timeStyle: "short",
      hourCycle: HOUR_CYCLES[times],
    });
    this.inFahrenheit = config.unit_system.temperature === "°F";
  }

  private find(path: string): string | undefined {
    return this.resources[`component.${DOMAIN}.${path}`];
  }

  readonly t = (key: TextKey, placeholders: Placeholders = {}): string =>
    fill(this.find(`common.card_${key}`) ?? key, placeholders);

  fault({ key, name }: Fault): string {
    return this.find(`common.fault_${key}`) ?? name;
  }

  danger(key: string): string {
    return this.find(`common.danger_${key}`) ?? key;
  }

  /** Words a failure. Its place on the card says which projector and setting it is. */
  reason(error: unknown): string {
    const { code, message, translation_key, translation_placeholders } = (error ??
      {}) as Reason;
    if (code === "unauthorized" || translation_key === "unauthorized") {
      return this.t("not_allowed");
    }
    const text = this.find(`exceptions.${translation_key}.message`);
    if (!text) return typeof code === "string" && message ? message : this.t("offline");
    const bare = text.replace(/^\{subject\}\s*:\s*(.)/, (_, first: string) =>
      first.toUpperCase(),
    );
    return fill(bare, translation_placeholders ?? {});
  }

  readonly number = (value: number, unit?: string | null): string => {
    return this.numbers.format(value) + (unit ? `\u00a0${unit}` : "");
  };

  date(iso: string): string {
    const date = new Date(iso);
    return Number.isNaN(date.getTime()) ? iso : this.dates.format(date);
  }

  /** Writes seconds as "40 sec", "12 min" or "2 hr 5 min". */
  duration(seconds: number): string {
    let left = Math.max(0, Math.floor(seconds));
    const parts: string[] = [];
    for (const [unit, size] of DURATION_UNITS) {
      const count = Math.floor(left / size);
      left %= size;
      if (count || (size === 1 && !parts.length)) {
        parts.push(count.toLocaleString(this.language, { style: "unit", unit }));
      }
      if (parts.length && (size <= 60 || parts.length === 2 || !count)) break;
    }
    return parts.join(" ");
  }

  value(kind: Kind | undefined, value: Value | undefined): string {
    if (value === undefined || value === null) return UNKNOWN;
    if (typeof value === "boolean") return this.t(value ? "on" : "off");
    if (typeof value === "number") {
      const unit = kind && "unit" in kind ? kind.unit : null;
      return unit === "°C" && this.inFahrenheit
        ? this.number(Math.round(value * 1.8 + 32), "°F")
        : this.number(value, unit);
    }
    if (Array.isArray(value)) {
      return value.map((each) => this.value(kind, each)).join(", ") || this.t("none");
    }
    if (typeof value === "object") return this.fields(kind, value);
    if (kind && "options" in kind) {
      return kind.options.find((option) => option.value === value)?.name ?? value;
    }
    if (kind?.type === "time" && value === "off") return this.t("off");
    return kind?.type === "timestamp" ? this.date(value) : value;
  }

  private fields(kind: Kind | undefined, values: Fields): string {
    if (kind?.type !== "record") return JSON.stringify(values);
    return kind.fields
      .filter(({ key }) => key in values)
      .map(({ key, name, kind }) => `${name} ${this.value(kind, values[key])}`)
      .join(" · ");
  }
}

const loaded = new Map<string, Promise<Texts>>();

async function fetchTexts(hass: HomeAssistant): Promise<Texts> {
  const { connection, language } = hass;
  const fetchCategory = (category: string) =>
    connection.sendMessagePromise<{ resources: Record<string, string> }>({
      type: "frontend/get_translations",
      language,
      category,
      integration: [DOMAIN],
    });
  for (;;) {
    try {
      const [common, exceptions] = await Promise.all([
        fetchCategory("common"),
        fetchCategory("exceptions"),
      ]);
      return new Texts(hass, { ...common.resources, ...exceptions.resources });
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Returns the texts of the user's language. All cards share one request. */
export function loadTexts(hass: HomeAssistant): Promise<Texts> {
  const { language, locale, config } = hass;
  const key = [
    language,
    locale.number_format,
    locale.time_format,
    config.unit_system.temperature,
  ].join();
  const texts = loaded.get(key) ?? fetchTexts(hass);
  loaded.set(key, texts);
  return texts;
}
