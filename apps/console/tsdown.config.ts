import { defineConfig } from "tsdown";

export default defineConfig({ entry: ["router/index.ts"], dts: true, fixedExtension: false });
