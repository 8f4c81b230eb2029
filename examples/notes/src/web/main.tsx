import { AuthProvider, ImpersonationBanner, JoinTeam, SignedIn, SignedOut, SignIn } from "@eco-it/react";
import { client, queryClient } from "./api.ts";
import { openTeam, Workspace } from "./workspace.tsx";
import "@eco-it/react/styles.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";

const home = (
  <>
    <SignedOut>
      <SignIn />
    </SignedOut>
    <SignedIn>
      <Workspace />
    </SignedIn>
  </>
);

createRoot(document.getElementById("root") as HTMLElement).render(
  <AuthProvider client={client}>
    <QueryClientProvider client={queryClient}>
      <ImpersonationBanner onStopped={() => location.assign("/console")} />
      <h1>Team Notes</h1>
      {location.pathname === "/join" ? <JoinTeam onJoined={({ id }) => openTeam(id)} /> : home}
    </QueryClientProvider>
  </AuthProvider>,
);
