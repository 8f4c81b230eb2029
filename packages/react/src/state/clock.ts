import { useEffect, useState } from "react";

/** The whole seconds until a time, which counts down to 0. */
export function useSecondsUntil(time: number): number {
  const [, tick] = useState(0);
  const left = Math.max(0, Math.ceil((time - Date.now()) / 1000));
  const isRunning = left > 0;
  useEffect(() => {
    if (!isRunning) return undefined;
    const timer = setInterval(() => tick(Math.floor(Date.now() / 250)), 250);
    return () => clearInterval(timer);
  }, [isRunning]);
  return left;
}
