/**
 * A device records one issued token. The user's record says whether the token still works, so the guard never reads
 * devices.
 */
export interface Device {
  /** This is the token's id. */
  id: string;
  userId: string;
  tokenVersion: number;
  method: string;
  /** This is the token's passkey mark. It is null for a device that release 0.2.0 recorded. */
  passkeyMark: string | null;
  ip: string | null;
  userAgent: string | null;
  createdAt: Date;
  expiresAt: Date;
}

export interface DeviceStore {
  add(device: Device): Promise<void>;
  find(id: string): Promise<Device | null>;
  /** Lists the unexpired devices of one token version, newest first. */
  list(userId: string, tokenVersion: number, now: Date, limit: number): Promise<Device[]>;
  deleteExpired(now: Date): Promise<void>;
}
