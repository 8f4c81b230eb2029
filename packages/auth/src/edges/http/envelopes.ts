import { z } from "zod";

/** How a REST reply wraps a procedure's value, and the schema of the result. */
export interface Envelope {
  wrap(value: Record<string, unknown>): object;
  schema(value: z.ZodObject): z.ZodType;
}

const success = z.literal(true);

export const spread: Envelope = {
  wrap: (value) => ({ success: true, ...value }),
  schema: (value) => z.object({ success, ...value.shape }),
};

/** The original Eco-It app's API has the token at the top level, while its React app reads the token from `data`. */
export const spreadAndData: Envelope = {
  wrap: ({ token, usuario, ...more }: Record<string, unknown>) => ({
    success: true,
    token,
    usuario,
    ...more,
    data: { token, usuario },
  }),
  schema: (value) => z.object({ success, ...value.shape, data: value.pick({ token: true, usuario: true }) }),
};

export function under(key: string): Envelope {
  return {
    wrap: (value) => ({ success: true, [key]: value }),
    schema: (value) => z.object({ success, [key]: value }),
  };
}
