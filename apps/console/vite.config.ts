import { defineConfig } from "vite";

export default defineConfig({
  // The router rewrites these relative URLs, so that the console works under any path.
  base: "./",
  // An inlined asset is a data URL, which the Content-Security-Policy refuses.
  build: {
    outDir: "node_modules/.site",
    license: { fileName: "licenses.txt" },
    assetsInlineLimit: 0,
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  // The Host header stays as it is, so that it matches the Origin for the CSRF rule.
  server: { proxy: { "/api": { target: "http://127.0.0.1:3000" } } },
});
