import { z } from "zod";
import type { Messages } from "../../base/messages/catalogue.ts";
import { usuario } from "../../parts/users/usuario.ts";
import type { Context } from "./builders.ts";

export const signed = z.object({
  token: z.string().optional().describe("Absent in cookie mode"),
  usuario,
});

export const done = z.object({ message: z.string() });

export function said({ request }: Context, name: keyof Messages["done"]): z.infer<typeof done> {
  return { message: request.messages.done[name] };
}
