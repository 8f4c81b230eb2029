/** A note of one token that was issued. Whether it still works is on the user's record, so the guard never reads this. */
export interface Device {
  /** The token's. */
  id: string;
  userId: string;
  tokenVersion: number;
  method: string;
  /** As in the token. A device that 0.2.0 noted has null. */
  passkeyMark: string | null;
  ip: string | null;
  userAgent: string | null;
  createdAt: Date;
  expiresAt: Date;
}

export interface DeviceStore {
  add(device: Device): Promise<void>;
  find(id: string): Promise<Device | null>;
  /** Those of one token version that have not expired, newest first. */
  list(userId: string, tokenVersion: number, now: Date, limit: number): Promise<Device[]>;
  deleteExpired(now: Date): Promise<void>;
}
