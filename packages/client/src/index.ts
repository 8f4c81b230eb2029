export { AUTH_EXPIRED_EVENT, type BanDetail } from "./base/browser.ts";
export { ApiError, type ApiErrorCode } from "./base/errors.ts";
export { type Client, type ClientOptions, createClient } from "./create-client.ts";
export type { Register } from "./register.ts";
export type { AppRouter, Usuario } from "./router-types.ts";
export type { AuthState } from "./session/auth-state.ts";
export type { Team } from "./session/session.ts";
export type { TokenStorage } from "./session/token-storage.ts";
export { createFetchAPI, type FetchAPIOptions, fetchAPI } from "./transport/fetch-api.ts";
