import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { type ExportedUser, TABLE_COLUMNS, toExportRecord, toTableRow, withTeams } from "@eco-it/auth/internal";
import { stringify } from "csv-stringify/sync";
import { printableJson, printableLines } from "../terminal.ts";
import { BatchSizer } from "./batches.ts";
import { escapeFormulas, OWN_CSV_START, toFieldCell } from "./own-csv.ts";
import type { Account, StoreContext } from "./store-context.ts";

export const EXPORT_FORMATS = ["jsonl", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** A record may be as large as a megabyte. */
const MAX_BATCH_SIZE = 200;

function toExportLine(account: ExportedUser): string {
  return `${printableJson(toExportRecord(account))}\n`;
}

function toCsv(context: StoreContext, accounts: Account[], fieldNames: string[]): string {
  const rows = accounts.map((account) => ({
    ...toTableRow(account, context.now()),
    ...Object.fromEntries(fieldNames.map((name) => [name, toFieldCell(account.fields?.[name])])),
  }));
  return stringify(rows, {
    columns: [...TABLE_COLUMNS, ...fieldNames],
    quoted_match: /[\r\n]/,
    cast: { string: escapeFormulas, boolean: String },
  });
}

async function* exportedText(
  context: StoreContext,
  format: ExportFormat,
  isForTerminal: boolean,
): AsyncGenerator<string> {
  const fieldNames = await context.store.fields.recorded();
  context.store.fields.include(fieldNames);
  if (format === "csv") yield `${[OWN_CSV_START, ...fieldNames].join(",")}\n`;
  const sizer = new BatchSizer(MAX_BATCH_SIZE);
  let lastId: string | null = null;
  do {
    const accounts: ExportedUser[] = await sizer.step(async (size) => {
      const batch = await context.store.users.accountsAfter(lastId, size);
      return format === "csv" ? batch : withTeams(context.store, batch);
    });
    const text = format === "csv" ? toCsv(context, accounts, fieldNames) : accounts.map(toExportLine).join("");
    // A CSV has no escapes, so only a file or a pipe gets the text exactly.
    yield isForTerminal ? printableLines(text) : text;
    lastId = accounts.at(-1)?.id ?? null;
  } while (lastId);
}

export function exportUsers(
  context: StoreContext,
  format: ExportFormat,
  output: Writable & { isTTY?: boolean },
): Promise<void> {
  return pipeline(exportedText(context, format, Boolean(output.isTTY)), output, { end: false });
}
