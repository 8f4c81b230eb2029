import { hasAnyFeature } from "../../parts/features.ts";
import type { Settings } from "../../parts/settings.ts";
import { appRouter } from "../trpc/app-router.ts";
import { definitionOf } from "../trpc/definition.ts";
import { spreadAndData, under } from "./envelopes.ts";
import { type Route, TARGET_ERRORS } from "./route.ts";
import { SECURITY_ROUTES } from "./security-routes.ts";

const { auth, user, admin } = appRouter;

/** The REST face. Express tries routes in order, so the one that apps call most comes first. */
export const ROUTES: Route[] = [
  {
    method: "get",
    path: "/user/perfil",
    summary: "Read your profile",
    procedure: user.profile,
    envelope: under("data"),
  },
  {
    method: "put",
    path: "/user/perfil",
    summary: "Edit your profile",
    procedure: user.update,
    envelope: under("data"),
  },
  {
    method: "delete",
    path: "/user/perfil",
    summary: "Delete your account",
    procedure: user.delete,
    errors: ["LAST_SUPERADMIN"],
  },
  {
    method: "put",
    path: "/user/cambiar-password",
    summary: "Change your password",
    procedure: user.changePassword,
    envelope: spreadAndData,
    aliases: { nuevaPassword: "passwordNueva" },
    errors: ["WRONG_PASSWORD"],
  },
  { method: "get", path: "/user/eventos", summary: "Follow live events", procedure: user.events },
  {
    method: "post",
    path: "/user/recuperar-password",
    summary: "Ask for a recovery code",
    procedure: auth.recovery.start,
  },
  {
    method: "post",
    path: "/user/reenviar-codigo",
    summary: "Ask for a new recovery code",
    procedure: auth.recovery.start,
  },
  {
    method: "post",
    path: "/user/verificar-codigo",
    summary: "Check a recovery code",
    procedure: auth.recovery.verify,
    errors: ["INVALID_CODE"],
  },
  {
    method: "post",
    path: "/user/restablecer-password",
    summary: "Set a password with a recovery code",
    procedure: auth.recovery.reset,
    errors: ["INVALID_CODE"],
  },

  {
    method: "post",
    path: "/auth/login",
    summary: "Sign in",
    procedure: auth.login,
    envelope: spreadAndData,
    errors: ["INVALID_CREDENTIALS", "USER_BANNED", "SECOND_FACTOR_REQUIRED", "CSRF"],
  },
  { method: "post", path: "/auth/logout", summary: "End this token", procedure: auth.logout, errors: ["CSRF"] },
  { method: "post", path: "/auth/logout-all", summary: "End all your tokens", procedure: auth.logoutAll },
  {
    method: "post",
    path: "/auth/enviar-codigo-registro",
    summary: "Start a sign-up",
    procedure: auth.signUp.start,
    errors: ["SIGN_UP_CLOSED"],
  },
  {
    method: "post",
    path: "/auth/reenviar-codigo-registro",
    summary: "Ask for a new sign-up code",
    procedure: auth.signUp.resend,
    errors: ["SIGN_UP_CLOSED"],
  },
  {
    method: "post",
    path: "/auth/verificar-registro",
    summary: "Finish a sign-up",
    procedure: auth.signUp.verify,
    envelope: spreadAndData,
    status: 201,
    errors: ["INVALID_CODE", "EMAIL_TAKEN", "CSRF", "SIGN_UP_CLOSED"],
  },
  {
    method: "put",
    path: "/auth/completar-perfil",
    summary: "Complete your profile",
    procedure: user.completeProfile,
    envelope: under("usuario"),
  },
  { method: "get", path: "/auth-config", summary: "What a sign-in page needs to know", procedure: auth.config },

  { method: "get", path: "/admin/usuarios", summary: "List and search users", procedure: admin.users.list },
  {
    method: "post",
    path: "/admin/users",
    summary: "Create a user",
    procedure: admin.users.create,
    envelope: under("usuario"),
    status: 201,
    errors: ["SUPERADMIN_REQUIRED", "EMAIL_TAKEN"],
  },
  {
    method: "get",
    path: "/admin/users/:id",
    summary: "Read a user",
    procedure: admin.users.get,
    envelope: under("usuario"),
    errors: ["NOT_FOUND"],
  },
  {
    method: "post",
    path: "/admin/invitations",
    summary: "Invite someone",
    procedure: admin.users.invite,
    envelope: under("usuario"),
    status: 201,
    errors: ["SUPERADMIN_REQUIRED", "EMAIL_TAKEN"],
  },
  {
    method: "patch",
    path: "/admin/users/:id",
    summary: "Edit a user",
    procedure: admin.users.update,
    envelope: under("usuario"),
    errors: TARGET_ERRORS,
  },
  {
    method: "delete",
    path: "/admin/users/:id",
    summary: "Delete a user",
    procedure: admin.users.delete,
    errors: TARGET_ERRORS,
  },
  {
    method: "patch",
    path: "/admin/users/:id/ban",
    summary: "Ban a user",
    procedure: admin.users.ban,
    envelope: under("usuario"),
    errors: [...TARGET_ERRORS, "BAN_CHANGED"],
  },
  {
    method: "patch",
    path: "/admin/users/:id/unban",
    summary: "Lift a ban",
    procedure: admin.users.unban,
    envelope: under("usuario"),
    errors: [...TARGET_ERRORS, "BAN_CHANGED"],
  },
  {
    method: "patch",
    path: "/admin/users/:id/role",
    summary: "Change a role",
    procedure: admin.users.setRole,
    envelope: under("usuario"),
    errors: TARGET_ERRORS,
  },
  {
    method: "post",
    path: "/admin/users/:id/logout",
    summary: "End all of a user's tokens",
    procedure: admin.users.logout,
    errors: TARGET_ERRORS,
  },
  { method: "get", path: "/admin/audit", summary: "Read the audit log", procedure: admin.audit },
  { method: "get", path: "/admin/stats", summary: "Read the totals", procedure: admin.stats },

  ...SECURITY_ROUTES,
];

export function routesFor(settings: Pick<Settings, "features">): Route[] {
  return ROUTES.filter(({ procedure }) => {
    const features = definitionOf(procedure).meta?.authFeatures;
    return !features || hasAnyFeature(settings, features);
  });
}
