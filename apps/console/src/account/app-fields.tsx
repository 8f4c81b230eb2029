import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { type Config, useConfig } from "../config.ts";
import { useWording, type Wording } from "../i18n/language.tsx";
import { Field, Select } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";

type AppField = Config["fields"][number];

/** The app's own fields that one of `writers` writes. */
export function useAppFields(...writers: AppField["writtenBy"][]): AppField[] {
  return useConfig()?.fields.filter(({ writtenBy }) => writers.includes(writtenBy)) ?? [];
}

/** A field has only its name in code, so `isModerator` reads "Is moderator". */
function labelOf({ name }: AppField): string {
  return (
    name.charAt(0).toUpperCase() +
    name.slice(1).replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}

function textOf(user: Usuario, { name, type }: AppField): string {
  const value = (user as Record<string, unknown>)[name] ?? null;
  if (value === null) return "";
  return type === "string" ? String(value) : JSON.stringify(value);
}

/** Text that is not the JSON it should be goes as it is, for the server to refuse beside the field. */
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

/** Only what was edited is sent, so that a default is not stored and someone else's change is not undone. */
export function changedValues(value: Values, user: Usuario, fields: AppField[]): object {
  // A box of one line drops the line breaks of its text.
  const changed = fields.filter((field) => value(field.name) !== textOf(user, field).replace(/[\r\n]/g, ""));
  return Object.fromEntries(changed.map((field) => [field.name, valueIn(value(field.name), field)]));
}

export function AppFields({ user, fields }: { user: Usuario; fields: AppField[] }): ReactElement[] {
  const wording = useWording();
  return fields.map((field) => {
    const defaultValue = textOf(user, field);
    const shared = { name: field.name, label: labelOf(field), defaultValue };
    const options = optionsOf(field, wording);
    // A select keeps its first value. The key shows a newer one, so that the old one does not count as an edit.
    const key = `${field.name} ${defaultValue}`;
    if (options) return <Select key={key} {...shared} options={defaultValue ? options : { "": "—", ...options }} />;
    const hint = field.type === "json" ? wording.t.jsonHint : undefined;
    return <Field key={field.name} {...shared} hint={hint} autoComplete="off" required={false} />;
  });
}
