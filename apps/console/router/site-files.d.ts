/** The built console, which `tsdown.config.ts` turns into a module. */
declare module "virtual:site" {
  export const page: string;
  /** By their paths, such as `/assets/index-1a2b.js`. */
  export const assets: Map<string, string>;
}
