// Compiled and run with React 18. A line marked as an error must fail to compile.
import assert from "node:assert/strict";
import { createClient } from "@eco-it/client";
import * as Eco from "@eco-it/react";
import { renderToString } from "react-dom/server";

const client = createClient({ url: "/api", mode: "cookie" });

function OwnSignIn() {
  const { step, error } = Eco.useSignIn();
  // @ts-expect-error no such step
  return <p>{step === "finished" ? error?.message : `Step: ${step}`}</p>;
}

// @ts-expect-error the team is missing
export const noTeam = <Eco.TeamSettings />;
// @ts-expect-error a title is a string
export const wrongText = <Eco.AuthProvider client={client} messages={{ signIn: { title: 1 } }} />;

console.error = assert.fail;
const html = renderToString(
  <Eco.AuthProvider client={client} messages={{ signIn: { title: "Come in" } }}>
    <Eco.SignIn onSignedIn={({ email }) => email satisfies string} />
    <Eco.SignUp />
    <Eco.Recovery />
    <OwnSignIn />
    <Eco.SignedOut>Nobody</Eco.SignedOut>
    <Eco.SignedIn fallback="Waiting">Somebody</Eco.SignedIn>
    <Eco.ImpersonationBanner />
    <Eco.UserMenu />
    <Eco.Account />
    <Eco.Security />
    <Eco.TeamSwitcher onChange={(teamId) => teamId satisfies string} />
    <Eco.TeamSettings teamId="1" />
    <Eco.JoinTeam onJoined={({ name }) => name satisfies string} />
    <Eco.ApiKeys />
  </Eco.AuthProvider>,
);
assert.match(html, /Come in.*Create an account.*Recover your password.*Step: start.*Waiting/s);
