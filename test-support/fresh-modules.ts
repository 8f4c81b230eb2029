import { afterAll, vi } from "vitest";

// Test files share a process, so that each does not load Express, mongoose and zod again. Our own modules are still
// loaded anew for each file, and no file leaves its stand-ins to the next.
vi.resetModules();

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});
