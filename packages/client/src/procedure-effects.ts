// Generated from the server's router by `npm run generate`. Do not edit.

/** What the success of a procedure means for the session. */
export const EFFECTS: Record<string, "signs-in" | "signs-out" | "edits-own-user" | undefined> = {
  "auth.login": "signs-in",
  "auth.secondFactor": "signs-in",
  "auth.passkey.finish": "signs-in",
  "auth.code.verify": "signs-in",
  "auth.logout": "signs-out",
  "auth.logoutAll": "signs-out",
  "auth.signUp.verify": "signs-in",
  "user.completeProfile": "edits-own-user",
  "user.update": "edits-own-user",
  "user.changePassword": "signs-in",
  "user.setFirstPassword": "signs-in",
  "user.totp.confirm": "signs-in",
  "user.passkeys.add": "signs-in",
  "user.email.confirm": "edits-own-user",
  "user.delete": "signs-out",
  "teams.invitations.signUp": "signs-in",
  "admin.users.impersonate": "signs-in",
};
