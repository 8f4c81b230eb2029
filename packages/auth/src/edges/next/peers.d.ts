// These declare the little that we use of Next.js and React. Installing Next.js for its types would double the size of
// a first install. The test of the Next.js guide runs this code against the real packages.

declare module "next/headers" {
  export function headers(): Promise<Headers>;
  export function cookies(): Promise<{
    getAll(): { name: string; value: string }[];
    set(cookie: { name: string; value: string | undefined }): unknown;
  }>;
}

declare module "next/navigation" {
  export function redirect(url: string): never;
  export function unstable_rethrow(error: unknown): void;
}

declare module "next/server" {
  export function after(task: Promise<unknown> | (() => unknown)): void;
  export function connection(): Promise<void>;
}

declare module "react" {
  export function cache<Result>(read: () => Result): () => Result;
}
