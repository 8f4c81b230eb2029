import { z } from "zod";
import { inputObject } from "../../../base/input.ts";
import { addLink, addLinkInput, removeLink, removeLinkInput } from "../../../flows/account/links.ts";
import { shownPasskey } from "../../../flows/factors/overview.ts";
import { addPasskey, addPasskeyInput, removePasskey, startPasskey } from "../../../flows/factors/passkeys.ts";
import { confirmTotp, removeTotp, replaceRecoveryCodes, startTotp } from "../../../flows/factors/totp.ts";
import { targetInput } from "../../../flows/moderation/target.ts";
import { codigo } from "../../../parts/codes/codes.ts";
import { creationOptions } from "../../../parts/factors/ceremony.ts";
import { done, said, signed } from "../outputs.ts";
import {
  countedProcedure,
  enrolmentProcedure,
  featureProcedure,
  handsOverToken,
  protectedProcedure,
  recentSignIn,
  router,
  takesNoInput,
} from "../procedures.ts";

const enrolling = enrolmentProcedure.concat(recentSignIn);
const managing = protectedProcedure.concat(recentSignIn);
const totp = featureProcedure("totp");
const passkeys = featureProcedure("passkeys");
const recoveryCodes = z.array(z.string()).describe("Shown only now. Each works once");

export const totpRouter = router({
  start: totp
    .concat(enrolling)
    .use(takesNoInput)
    .output(z.object({ secret: z.string().describe("In base32"), uri: z.string().describe("For a QR code") }))
    .mutation(async ({ ctx: { visit } }) => startTotp(visit.core, await visit.authenticate())),

  confirm: totp
    .concat(countedProcedure)
    .concat(enrolling)
    .use(handsOverToken)
    .input(inputObject({ codigo }))
    .output(signed.extend({ recoveryCodes }))
    .mutation(async ({ ctx: { visit }, input }) =>
      visit.handOver(await confirmTotp(visit.core, visit, await visit.authenticate(), input.codigo)),
    ),

  remove: totp
    .concat(managing)
    .use(takesNoInput)
    .output(done)
    .mutation(async ({ ctx }) => {
      await removeTotp(ctx.visit.core, ctx.visit, await ctx.visit.authenticate());
      return said(ctx, "totpRemoved");
    }),

  newRecoveryCodes: totp
    .concat(managing)
    .use(takesNoInput)
    .output(z.object({ recoveryCodes }))
    .mutation(async ({ ctx: { visit } }) => ({
      recoveryCodes: await replaceRecoveryCodes(visit.core, visit, await visit.authenticate()),
    })),
});

export const passkeysRouter = router({
  start: passkeys
    .concat(enrolling)
    .use(takesNoInput)
    .output(z.object({ options: creationOptions }))
    .mutation(async ({ ctx: { visit } }) => ({ options: await startPasskey(visit.core, await visit.authenticate()) })),

  add: passkeys
    .concat(enrolling)
    .use(handsOverToken)
    .input(addPasskeyInput)
    .output(signed.extend({ passkey: shownPasskey }))
    .mutation(async ({ ctx: { visit }, input }) =>
      visit.handOver(await addPasskey(visit.core, visit, await visit.authenticate(), input)),
    ),

  remove: passkeys
    .concat(managing)
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await removePasskey(ctx.visit.core, ctx.visit, await ctx.visit.authenticate(), input.id);
      return said(ctx, "passkeyRemoved");
    }),
});

const linking = featureProcedure("linking").concat(managing);

export const identitiesRouter = router({
  add: linking
    .input(addLinkInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await addLink(ctx.visit.core, ctx.visit, await ctx.visit.authenticate(), input);
      return said(ctx, "linked");
    }),

  remove: linking
    .input(removeLinkInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await removeLink(ctx.visit.core, ctx.visit, await ctx.visit.authenticate(), input.provider);
      return said(ctx, "unlinked");
    }),
});
