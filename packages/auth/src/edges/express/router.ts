import { Router } from "express";
import type { Core } from "../../flows/core.ts";
import type { HttpApi } from "../http/api.ts";
import { NodeExchange } from "../node/exchange.ts";

export type { Router };

/** With `ownsPrefix`, the router answers every request. Otherwise it passes requests for other routes on untouched. */
export function createRouter({ settings }: Core, api: HttpApi): Router {
  const answer = settings.ownsPrefix ? api.answerAny : api.answerOwn;
  return Router().use((req, res, next) => {
    const answered = answer(new NodeExchange(req, res));
    if (answered) answered.catch(next);
    else next();
  });
}
