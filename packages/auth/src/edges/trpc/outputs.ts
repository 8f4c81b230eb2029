import { z } from "zod";
import { usuario } from "../../parts/users/usuario.ts";

export const signed = z.object({
  token: z.string().optional().describe("Absent in cookie mode"),
  usuario,
});

export const done = z.object({ message: z.string() });
