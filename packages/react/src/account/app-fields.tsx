import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import type { Config } from "../state/config.ts";
import { useConfig } from "../state/config.ts";
import type { Edited } from "../ui/edits.ts";
import { Field, Select } from "../ui/field.tsx";
import type { Wording } from "../wording/wording.ts";
import { useWording } from "../wording/wording.ts";

type AppField = Config["fields"][number];

/** Returns the app's own fields whose `writtenBy` is among `writers`. */
export function useAppFields(...writers: AppField["writtenBy"][]): AppField[] {
  return useConfig()?.fields.filter(({ writtenBy }) => writers.includes(writtenBy)) ?? [];
}

/** A field has no label, so one is made from its name: `isModerator` becomes "Is moderator". */
function labelOf({ name }: AppField): string {
  return (
    name.charAt(0).toUpperCase() +
    name.slice(1).replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}

function textOf(user: Usuario, { name, type }: AppField): string {
  const value: unknown = Reflect.get(user, name) ?? null;
  if (value === null) return "";
  return type === "string" ? String(value) : JSON.stringify(value);
}

/** Text that is not valid JSON is sent unchanged, so that the server's error appears beside the field. */
function valueIn(text: string, { type, choices }: AppField): unknown {
  if (type === "string") return choices && text === "" ? null : text;
  try {
    return text.trim() === "" ? null : JSON.parse(text);
  } catch {
    return text;
  }
}

function optionsOf({ type, choices }: AppField, { t }: Wording): Record<string, string> | undefined {
  return type === "boolean"
    ? { true: t.yes, false: t.no }
    : choices && Object.fromEntries(choices.map((choice) => [choice, choice]));
}

export function appFacts(user: Usuario, fields: AppField[], wording: Wording): [string, string | null][] {
  return fields.map((field) => {
    const text = textOf(user, field);
    return [
      labelOf(field),
      field.type === "boolean" && text ? wording.t[text === "true" ? "yes" : "no"] : text || null,
    ];
  });
}

/** Turns edits into the input of a call. Our own fields are sent as text, and the app's fields as their own types. */
export function changesIn(edited: Edited, fields: AppField[]): object {
  const changes = Object.entries(edited).map(([name, text]) => {
    const field = fields.find((candidate) => candidate.name === name);
    return [name, field ? valueIn(text, field) : text];
  });
  return Object.fromEntries(changes);
}

export function AppFields({ user, fields }: { user: Usuario; fields: AppField[] }): ReactElement[] {
  const wording = useWording();
  return fields.map((field) => {
    const stored = textOf(user, field);
    const shared = { name: field.name, label: labelOf(field), stored };
    const options = optionsOf(field, wording);
    if (options) return <Select key={field.name} {...shared} options={stored ? options : { "": "—", ...options }} />;
    const hint = field.type === "json" ? wording.t.jsonHint : undefined;
    return <Field key={field.name} {...shared} hint={hint} autoComplete="off" required={false} />;
  });
}
