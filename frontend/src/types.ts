/** What the integration's WebSocket API sends. See cards/table.py and cards/status.py. */

export type Phase = "standby" | "warming" | "on" | "cooling" | "fault" | "unpowered";
export type Picture =
  "off" | "showing" | "blanked" | "frozen" | "test_pattern" | "no_signal";
export type Axis = "zoom" | "focus" | "horizontal" | "vertical";

export type Fields = { [field: string]: Value | undefined };
export type Value = string | number | boolean | null | string[] | Fields;

export interface Option {
  value: string;
  name: string;
}

export interface Range {
  type: "range";
  min: number;
  max: number;
  step: number;
  unit: string | null;
}

export interface Field {
  key: string;
  name: string;
  kind: Kind;
}

export type Kind =
  | Range
  | { type: "toggle" | "key" | "faults" | "timestamp" }
  | { type: "choice" | "several"; options: Option[] }
  | { type: "text"; min: number; max: number }
  | { type: "time"; can_be_off: boolean }
  | { type: "record"; fields: Field[] }
  | { type: "reading"; unit: string | null };

export interface Setting extends Field {
  menu: string;
  icon: string;
  reads: Phase[];
  writes: Phase[];
  can_be_held: boolean;
  danger: string;
}

export interface Menu {
  key: string;
  name: string;
  icon: string;
}

export interface Reason {
  code?: string | number;
  message?: string;
  translation_key?: string | null;
  translation_placeholders?: Record<string, string> | null;
}

export interface Reading {
  value?: Value;
  reason?: Reason | null;
}

export interface Fault {
  key: string;
  name: string;
}

export interface Summary {
  name: string;
  area: string | null;
  reachable: boolean;
  phase: Phase | null;
  is_on: boolean | null;
  picture: Picture | null;
  source: string | null;
  hours: number | null;
  faults: Fault[] | null;
  can_control: boolean;
}

export interface Job {
  name: "backup" | "restore" | "dry_run" | "check";
  percent: number | null;
}

export interface Status extends Summary {
  model: string;
  outage: Reason | null;
  phase_since: number | null;
  held: Record<string, Value>;
  latches_faults: boolean;
  shares_port: boolean;
  lens: { axes: Axis[]; has_speeds: boolean } | null;
  job: Job | null;
  check: Job | null;
  settings: Setting[];
  menus: Menu[];
}

/** Each media player's changed fields, or null once its projector is gone. */
export interface Changes<View> {
  changes?: Record<string, Partial<View> | null>;
}
