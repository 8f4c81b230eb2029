export { AUTH_EXPIRED_EVENT, type BanDetail } from "./browser.ts";
export { type Client, type ClientOptions, createClient } from "./create-client.ts";
export { ApiError, type ApiErrorCode } from "./errors.ts";
export { createFetchAPI, type FetchAPIOptions, fetchAPI } from "./fetch-api.ts";
export type { Register } from "./register.ts";
export type { AppRouter, Usuario } from "./router-types.ts";
export type { AuthState } from "./session.ts";
export type { TokenStorage } from "./token-storage.ts";
