import { createClient } from "@eco-it/client";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import type { NotesRouter } from "./notes.ts";

const origin = `http://127.0.0.1:${process.env.PORT ?? 3002}`;
const auth = createClient({ url: `${origin}/api` });
const notes = createTRPCClient<NotesRouter>({
  links: [
    httpBatchLink({
      url: `${origin}/notes`,
      headers: () => (auth.token ? { Authorization: `Bearer ${auth.token}` } : {}),
    }),
  ],
});

const user = await auth.login({ email: "ana@example.com", password: "miContraseña123" });
await notes.add.mutate("Llevar el vidrio al punto limpio");
console.log(`${user.nombre}: ${await notes.mine.query()}`);
await auth.logout();
