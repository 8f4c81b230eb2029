#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";

// By default V8 lets its heap grow to four times what is alive, which an import or a flood of logins would take up.
// It sets the first limit while the modules load, so they load afterwards.
setFlagsFromString("--heap-growing-percent=30");
await import("./program.ts");
