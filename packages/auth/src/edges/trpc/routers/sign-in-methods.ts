import { z } from "zod";
import { inputObject } from "../../../base/input.ts";
import { addLink, addLinkInput, removeLink, removeLinkInput } from "../../../flows/account/links.ts";
import { removals } from "../../../flows/account/reclaim.ts";
import { shownPasskey } from "../../../flows/factors/overview.ts";
import { addPasskey, addPasskeyInput, removePasskey, startPasskey } from "../../../flows/factors/passkeys.ts";
import { confirmTotp, removeTotp, replaceRecoveryCodes, startTotp } from "../../../flows/factors/totp.ts";
import { targetInput } from "../../../flows/moderation/target.ts";
import { codigo } from "../../../parts/codes/codes.ts";
import { creationOptions } from "../../../parts/factors/ceremony.ts";
import { guarded, router } from "../builders.ts";
import type { Declaration } from "../declaration.ts";
import { done, said, signed } from "../outputs.ts";

/** The routes that show or manage all sign-in methods together exist when any of these features is on. */
export const SECURITY_FEATURES: Declaration["features"] = ["totp", "passkeys", "linking"];

const recoveryCodes = z.array(z.string()).describe("Shown only now. Each works once");

export const totpRouter = router({
  start: guarded({
    route: "POST /user/totp",
    summary: "Start adding an authenticator app",
    features: ["totp"],
    waives: "setup",
    needsRecentSignIn: true,
    takesNoInput: true,
    errors: ["NOT_CONFIGURED"],
  })
    .output(z.object({ secret: z.string().describe("In base32"), uri: z.string().describe("For a QR code") }))
    .mutation(({ ctx }) => startTotp(ctx.core, ctx.principal)),

  confirm: guarded({
    route: "POST /user/totp/confirm",
    summary: "Finish adding an authenticator app",
    features: ["totp"],
    isCounted: true,
    waives: "setup",
    needsRecentSignIn: true,
    effect: "signs-in",
    errors: ["INVALID_CODE", "NOT_CONFIGURED"],
  })
    .input(inputObject({ codigo }))
    .output(signed.extend({ recoveryCodes }))
    .mutation(({ ctx, input }) => confirmTotp(ctx.core, ctx.request, ctx.principal, input.codigo)),

  remove: guarded({
    route: "DELETE /user/totp",
    summary: "Remove your authenticator app",
    features: ["totp"],
    needsRecentSignIn: true,
    takesNoInput: true,
    errors: ["NOT_FOUND", "LAST_WAY_IN"],
  })
    .output(done.extend({ removed: removals }))
    .mutation(async ({ ctx }) => {
      const removed = await removeTotp(ctx.core, ctx.request, ctx.principal);
      return { ...said(ctx, "totpRemoved"), ...removed };
    }),

  newRecoveryCodes: guarded({
    route: "POST /user/recovery-codes",
    summary: "Replace your recovery codes",
    features: ["totp"],
    needsRecentSignIn: true,
    takesNoInput: true,
    errors: ["NOT_FOUND"],
  })
    .output(z.object({ recoveryCodes }))
    .mutation(async ({ ctx }) => ({ recoveryCodes: await replaceRecoveryCodes(ctx.core, ctx.request, ctx.principal) })),
});

export const passkeysRouter = router({
  start: guarded({
    route: "POST /user/passkeys/options",
    summary: "Start adding a passkey",
    features: ["passkeys"],
    waives: "setup",
    needsRecentSignIn: true,
    takesNoInput: true,
    errors: ["PASSKEY_FAILED", "NOT_CONFIGURED"],
  })
    .output(z.object({ options: creationOptions }))
    .mutation(async ({ ctx }) => ({ options: await startPasskey(ctx.core, ctx.principal) })),

  add: guarded({
    route: "POST /user/passkeys",
    summary: "Add a passkey",
    features: ["passkeys"],
    waives: "setup",
    needsRecentSignIn: true,
    effect: "signs-in",
    status: 201,
    errors: ["PASSKEY_FAILED", "NOT_CONFIGURED"],
  })
    .input(addPasskeyInput)
    .output(signed.extend({ passkey: shownPasskey }))
    .mutation(({ ctx, input }) => addPasskey(ctx.core, ctx.request, ctx.principal, input)),

  remove: guarded({
    route: "DELETE /user/passkeys/:id",
    summary: "Remove a passkey",
    features: ["passkeys"],
    needsRecentSignIn: true,
    errors: ["NOT_FOUND", "LAST_WAY_IN"],
  })
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await removePasskey(ctx.core, ctx.request, ctx.principal, input.id);
      return said(ctx, "passkeyRemoved");
    }),
});

export const identitiesRouter = router({
  add: guarded({
    route: "POST /user/identities",
    summary: "Link a provider",
    features: ["linking"],
    needsRecentSignIn: true,
    errors: ["PROVIDER_FAILED", "IDENTITY_TAKEN"],
  })
    .input(addLinkInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await addLink(ctx.core, ctx.request, ctx.principal, input);
      return said(ctx, "linked");
    }),

  remove: guarded({
    route: "DELETE /user/identities/:provider",
    summary: "Unlink a provider",
    features: ["linking"],
    needsRecentSignIn: true,
    errors: ["NOT_FOUND", "LAST_WAY_IN"],
  })
    .input(removeLinkInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await removeLink(ctx.core, ctx.request, ctx.principal, input.provider);
      return said(ctx, "unlinked");
    }),
});
