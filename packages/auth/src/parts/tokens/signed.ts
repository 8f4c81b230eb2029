import type { Core } from "../../flows/core.ts";
import type { User } from "../users/user.ts";
import { toUsuario, type Usuario } from "../users/usuario.ts";
import { signToken } from "./jwt.ts";

export interface Signed {
  token: string;
  usuario: Usuario;
}

/** The token carries the version of `user` as it was read, so a revocation since then ends it too. */
export function issueToken(core: Core, user: User): Signed {
  const now = core.now();
  return { token: signToken(core.keys, user, now), usuario: toUsuario(user, now) };
}
