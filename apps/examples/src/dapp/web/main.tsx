import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { WagmiProvider } from "wagmi";
import { Header } from "./components/Header.js";
import { Meter } from "./components/Meter.js";
import { Pools } from "./components/Pools.js";
import { Portfolio } from "./components/Portfolio.js";
import { Swap } from "./components/Swap.js";
import { config } from "./config.js";

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <WagmiProvider config={config}>
      <QueryClientProvider client={new QueryClient()}>
        <Header />
        <main>
          <Portfolio />
          <Swap />
          <Pools />
          <Meter />
        </main>
      </QueryClientProvider>
    </WagmiProvider>
  </StrictMode>,
);
