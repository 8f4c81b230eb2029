import { AuthProvider, useAuth } from "@eco-it/client/react";
import { QueryClientProvider } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { client, queryClient } from "./api.ts";
import { Board } from "./board.tsx";
import { Entrance } from "./entrance.tsx";

function App(): ReactElement {
  const auth = useAuth();
  if (auth.status === "loading") return <p>{auth.error?.message ?? "Loading…"}</p>;
  if (auth.status === "signed-out") return <Entrance />;
  if (auth.status === "signed-in") return <Board key={auth.user.id} user={auth.user} />;
  return (
    <>
      <p role="alert">
        You are banned until {new Date(auth.ban.banHasta).toLocaleString()}: {auth.ban.banReason}
      </p>
      <button type="button" onClick={auth.logout}>
        Sign out
      </button>
    </>
  );
}

createRoot(document.getElementById("root") as HTMLElement).render(
  <AuthProvider client={client}>
    <QueryClientProvider client={queryClient}>
      <h1>Team Notes</h1>
      <App />
    </QueryClientProvider>
  </AuthProvider>,
);
