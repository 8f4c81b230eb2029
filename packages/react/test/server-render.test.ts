import { createClient } from "@eco-it/client";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as published from "../src/index.ts";

const { AuthProvider, SignIn } = published;
const COMPONENTS = Object.entries(published).filter(([name]) => /^[A-Z]/.test(name) && name !== "AuthProvider");

function render(element, { mode, ...props } = {}) {
  const client = createClient({ url: "http://127.0.0.1/api", mode });
  onTestFinished(() => client.close());
  return renderToString(createElement(AuthProvider, { client, ...props }, element));
}

describe.each(["token", "cookie"])("in %s mode", (mode) => {
  test.each(COMPONENTS)("%s renders on a server with no warning and no request", async (_name, Component) => {
    const spies = [vi.spyOn(globalThis, "fetch"), vi.spyOn(console, "error"), vi.spyOn(console, "warn")];
    for (const spy of spies) spy.mockImplementation(() => new Promise(() => {}));
    onTestFinished(() => vi.restoreAllMocks());
    render(createElement(Component, { teamId: "1" }), { mode });
    // The client sends its calls in batches, a moment after they are made.
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });
});

test("messages replaces a text, and leaves the texts beside it", () => {
  const html = render(createElement(SignIn), { messages: { signIn: { title: "Come in" } } });
  expect(html).toMatch(/Come in.*Email.*Forgot your password\?/);
  expect(html).not.toContain("Sign in");
});

test("a regional locale picks its language, and a language that is not built in starts from English", () => {
  expect(render(createElement(SignIn), { locale: "es-CO" })).toContain("Contraseña");
  const html = render(createElement(SignIn), { locale: "fr", messages: { fields: { password: "Mot de passe" } } });
  expect(html).toMatch(/Email.*Mot de passe/);
});
