import { faultOfFields } from "@eco-it/auth/internal";
import { RowFault } from "../faults.ts";
import { fromFieldCell } from "../own-csv.ts";
import { columnFor } from "./columns.ts";
import { isRecord, unwrap } from "./values.ts";

type Values = Record<string, unknown>;

/** Takes the values out of MongoDB's Extended JSON, at any depth. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!isRecord(value)) return value;
  const inner = unwrap(value);
  if (inner === value) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]));
  if ("$date" in value) return new Date(/^-?\d+$/.test(String(inner)) ? Number(inner) : String(inner)).toJSON();
  return "$oid" in value ? inner : Number(inner);
}

/** Parts a row into the app's fields, which are the columns named exactly as the store has recorded, and the rest. */
export function takeFields(values: Values, names: string[], isCsv: boolean): { fields?: Values; rest: Values } {
  const present = names.filter((name) => name in values);
  if (present.length === 0) return { rest: values };
  const fields: Values = {};
  const rest = { ...values };
  for (const name of present) {
    const value = values[name];
    // In another system's file, a column such as `blocked` keeps its usual meaning too.
    if (!columnFor(name) || "perfilCompleto" in values) delete rest[name];
    if (isCsv && value === null) continue;
    fields[name] = plain(isCsv ? fromFieldCell(String(value)) : value);
  }
  const fault = faultOfFields(fields);
  if (fault) throw new RowFault(fault);
  return { fields: Object.keys(fields).length > 0 ? fields : undefined, rest };
}
