import { MongoMemoryServer } from "mongodb-memory-server-core";
import { findMongod } from "./binaries.mjs";

export async function startMongod() {
  const systemBinary = findMongod();
  // The library would warn that this binary is not the version that it downloads.
  process.env.MONGOMS_SYSTEM_BINARY_VERSION_CHECK = "false";
  const server = await MongoMemoryServer.create({
    binary: { systemBinary },
    instance: { storageEngine: "wiredTiger", launchTimeout: 60_000 },
  });
  return { systemBinary, server };
}
