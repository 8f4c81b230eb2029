import { spawnSync } from "node:child_process";

/** The first and the last core that this process may use. There are none where taskset is missing or there is one core. */
function twoCores() {
  const { status, stdout } = spawnSync("taskset", ["-cp", process.pid], { encoding: "utf8" });
  const allowed = status === 0 ? stdout.split(":").at(-1).match(/\d+/g) : [];
  return allowed.length > 1 ? { server: allowed[0], load: allowed.at(-1) } : null;
}

export const CORES = twoCores();

/** A command and its arguments, changed to run on the core of the `server` or of the `load`. */
export function onCoreOf(role, command, args) {
  return CORES ? ["taskset", ["-c", CORES[role], command, ...args]] : [command, args];
}
