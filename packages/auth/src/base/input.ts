import { z } from "zod";
import { fault, type Label } from "./faults.ts";

export function missing(label: Label): string {
  return fault("REQUIRED", "missing", { label });
}

export function tooLong(label: Label, max: number): string {
  return fault("TOO_LONG", "tooLong", { label }, max);
}

/** A procedure's input. Keys that the shape does not name are dropped. */
export function inputObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape, { error: fault("WRONG_TYPE", "notAnObject") });
}

export function stringInput(label: Label): z.ZodString {
  return z.string({
    error: ({ input }) => (input == null ? missing(label) : fault("WRONG_TYPE", "notText", { label })),
  });
}

/** Trimmed text that may be empty. Half a surrogate pair is refused because no store can keep it. */
export function textInput(label: Label, maxLength: number, { multiline = false } = {}): z.ZodString {
  const forbidden = multiline ? /(?![\t\n\r])[\p{Cc}\p{Cs}]/u : /[\p{Cc}\p{Cs}]/u;
  return stringInput(label)
    .trim()
    .max(maxLength, tooLong(label, maxLength))
    .refine((text) => !forbidden.test(text), fault("BAD_FORMAT", "controlCharacter", { label }));
}

/** Forms and query strings send numbers as text, so a string of digits counts as a number. */
export function integerInput(label: Label, min: number, max: number): z.ZodType<number, number | string> {
  const error = fault("OUT_OF_RANGE", "notInRange", { label }, min, max);
  return z
    .union([z.number(), z.string()], { error })
    .describe(`A whole number from ${min} to ${max}`)
    .transform((value) => (typeof value === "string" && /^\s*\d+\s*$/.test(value) ? Number(value) : value))
    .pipe(z.int({ error, abort: true }).min(min, error).max(max, error));
}

const ISO_TIME =
  /^(\d{4})-?(\d\d)-?(\d\d)[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)(?:\[[\w/+:-]+\])?$/i;

/** A time with an offset, in the forms of ISO 8601 that languages, databases and `date` write. */
export function timeInput(error: string): z.ZodType<string, string> {
  function inFull(text: string): string {
    const [, year, month, day, hour, minute = "00", second = "00", fraction = "0", zone = "+00", zoneMinutes = "00"] =
      ISO_TIME.exec(text.trim()) ?? [];
    return year ? `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction}${zone}:${zoneMinutes}` : text;
  }
  return z
    .string({ error })
    .meta({ format: "date-time" })
    .overwrite(inFull)
    .pipe(z.iso.datetime({ offset: true, error }));
}

export function choiceInput<const Choices extends readonly string[]>(
  label: Label,
  choices: Choices,
): z.ZodEnum<z.core.util.ToEnum<Choices[number]>> {
  return z.enum(choices, {
    error: fault("NOT_A_CHOICE", "notAChoice", { label }, choices.join(", ")),
  });
}

/** A field that may be left out (undefined) or left blank (null), as a form leaves it. */
export function blankable<Output, Input>(
  field: z.ZodType<Output, Input>,
): z.ZodOptional<z.ZodType<Output | null, Input | null>> {
  const blankToNull = (value: Input | null): Input | null =>
    typeof value === "string" && value.trim() === "" ? null : value;
  return z.preprocess(blankToNull, field.nullable()).optional();
}
