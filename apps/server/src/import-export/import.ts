import { basename } from "node:path";
import { finishImport } from "@eco-it/auth/internal";
import iconv from "iconv-lite";
import { print, printable, printError, showProgress, terminalLogger } from "../terminal.ts";
import { type CheckedRow, ImportCheck, type Listeners } from "./check.ts";
import type { Entry, ImportRules } from "./convert/person.ts";
import { describeLocation } from "./faults.ts";
import { readFirebaseConfig } from "./firebase-config.ts";
import type { Spool } from "./spool.ts";
import type { StoreContext } from "./store-context.ts";
import { summary } from "./summary.ts";
import { nothingImported, type ReadOptions, UserFile } from "./user-file.ts";
import { writeAccounts } from "./write.ts";

export interface ImportOptions extends ReadOptions, Omit<ImportRules, "now"> {
  dryRun?: boolean;
  firebaseHashConfig?: string;
}

interface People {
  entries(): AsyncIterable<Entry>;
  close?(): void;
}

function reporter(progress: (count: number) => string): Listeners {
  return {
    onFault(location, cause) {
      showProgress("");
      return printError(`${describeLocation(location)}: ${cause}`);
    },
    onProgress: (count) => showProgress(progress(count)),
  };
}

async function peopleIn(files: UserFile[]): Promise<People> {
  if (files[0] && files.length === 1) return files[0];
  const join = new (await import("./join.ts")).FileJoiner();
  for (const file of files) {
    showProgress(`Reading ${file.name}`);
    await join.add(file.entries());
  }
  return join;
}

async function writeRows(
  context: StoreContext,
  names: string[],
  spool: Spool<CheckedRow>,
  check: ImportCheck,
): Promise<number> {
  spool.finish();
  const total = check.counts.new;
  if (check.fieldNames.size > 0) await context.store.fields.record([...check.fieldNames]);
  const progress = reporter((count) => `Imported ${count} of ${total}`);
  const { written, failure } = await writeAccounts(context.store, spool.items(), total, progress);
  const files = names.map((name) => basename(name)).join(", ");
  await finishImport({ ...context, logger: terminalLogger }, { files, count: written, isWhole: !failure });
  if (failure) throw failure;
  return written;
}

export async function importUsers(context: StoreContext, names: string[], options: ImportOptions): Promise<void> {
  if (options.encoding && !iconv.encodingExists(options.encoding)) {
    throw new Error("--encoding: expected a name such as windows-1251, iso-8859-2, shift_jis or macintosh");
  }
  const rules = {
    ...options,
    firebase:
      options.firebaseHashConfig === undefined ? undefined : await readFirebaseConfig(options.firebaseHashConfig),
    fieldNames: await context.store.fields.recorded(),
    now: context.now(),
    isOneOfSeveral: names.length > 1,
  };
  const spool = options.dryRun ? undefined : new (await import("./spool.ts")).Spool<CheckedRow>();
  let people: People | undefined;
  try {
    const files = await Promise.all(names.map((name) => UserFile.open(name, rules)));
    people = await peopleIn(files);
    const check = new ImportCheck(
      context.store,
      rules,
      reporter((count) => `Checked ${count} rows`),
    );
    await check.run(people.entries(), spool);
    const { bad, new: total } = check.counts;
    if (bad > 0) throw nothingImported(names.join(", "), new Error(`${bad} of ${check.rowCount} rows cannot be used`));

    const imported = spool ? await writeRows(context, names, spool, check) : total;
    showProgress("");
    for (const line of summary(files, check, imported, options.dryRun)) await print(printable(line));
  } finally {
    spool?.close();
    people?.close?.();
    showProgress("");
  }
}
