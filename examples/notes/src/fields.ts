// This types the fields in `ctx.usuario`, in `auth.users` and in the client.
export interface AppFields {
  plan: "free" | "pro";
  isModerator: boolean;
}

declare module "@eco-it/auth" {
  interface Register {
    fields: AppFields;
    // With this, a misspelt permission does not compile.
    permissions: "notes:read" | "notes:write";
  }
}

declare module "@eco-it/client" {
  interface Register {
    fields: AppFields;
  }
}
