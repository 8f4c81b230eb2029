#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";

// By default V8 lets its heap grow to four times the live data, and an import or a flood of logins would fill that. V8
// sets its first limit while modules load, so the program is imported after the flag is set.
setFlagsFromString("--heap-growing-percent=30");
await import("./program.ts");
