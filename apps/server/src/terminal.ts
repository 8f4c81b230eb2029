import { once } from "node:events";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";

/** A terminal obeys these characters, or reorders the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Writes to standard output, and waits while a slow reader catches up. Line feeds are the only controls that pass. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${printableLines(text)}\n`)) await once(process.stdout, "drain");
}

/** Writes a line to standard error. It waits for a slow reader, so that unread lines do not pile up in memory. */
export async function printError(line: string): Promise<void> {
  if (!process.stderr.write(`${printable(line)}\n`)) await once(process.stderr, "drain");
}

/** Users' text, with nothing left in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

/** The JSON of `value`, with escapes for whatever a terminal would obey. A parser gets the same value back. */
export function printableJson(value: object): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(UNPRINTABLE, toEscape);
}

function logToTerminal(details: object, message: string): void {
  const more = Object.keys(details).length > 0 ? ` ${JSON.stringify(details)}` : "";
  process.stderr.write(`eco-auth: ${printable(message + more)}\n`);
}

/** Standard output may be an export, so the library's warnings go to standard error. */
export const terminalLogger = { warn: logToTerminal, error: logToTerminal };

/** One line that each call overwrites, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(text)}`);
}

/** One line of standard input or, on a terminal, a password typed twice and never shown. */
export async function readPassword(): Promise<string> {
  const { isTTY } = process.stdin;
  const noEcho = new Writable({ write: (_chunk, _encoding, done) => done() });
  const input = createInterface({ input: process.stdin, output: noEcho, terminal: isTTY, historySize: 0 });
  const lines = input[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    if (isTTY) process.stderr.write(prompt);
    const { value, done } = await lines.next();
    if (isTTY) process.stderr.write("\n");
    if (done) throw new Error("No password was given. Type it at the prompt, or pipe it in as one line");
    if (value.includes("\ufffd"))
      throw new Error("The password did not come in UTF-8. Set the terminal or the pipe to UTF-8");
    // PowerShell and Notepad put a byte-order mark before what they pipe or save.
    return value.replace(/^\ufeff/, "");
  }

  try {
    const password = await ask("Password: ");
    if (isTTY && password !== (await ask("Again: "))) throw new Error("The two passwords differ");
    return password;
  } finally {
    input.close();
  }
}
