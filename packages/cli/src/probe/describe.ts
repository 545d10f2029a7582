import type { Route } from "@ethin/jsonrpc";
import { nameChain } from "../chain/names.js";
import { plural, showCount } from "../words.js";
import type { ProbeReport } from "./examine.js";
import type { ProbedLimit } from "./limits.js";
import type { ProbeFinding } from "./trial.js";

const ROUTES: Record<Route, string> = {
  override: "state override",
  creation: "creation code (multicall needs deployless: true)",
  multicall3: "Multicall3",
  plain: "plain calls",
};

const because = (reason: string | undefined) => (reason ? ` (${reason.replace(/\s+/g, " ")})` : "");

function showFinding({ works, reason }: ProbeFinding, yes = "yes", no = "no"): string {
  return (works === null ? "unknown" : works ? yes : no) + because(reason);
}

function showLimit({ accepted, refused, reason }: ProbedLimit, noun: string): string {
  const parts = [
    accepted !== null && `${plural(accepted, noun)} accepted`,
    refused !== null && `${showCount(refused)} refused`,
    accepted !== null && refused === null && "no more tried",
  ];
  return (parts.filter(Boolean).join(", ") || "unknown") + because(reason);
}

function showDepth({ accepted, refused, reason }: ProbedLimit): string {
  if (refused === null && accepted !== null && !reason) return "back to block 1";
  const parts = [
    accepted !== null && `${plural(accepted, "block")} back`,
    refused !== null && `not ${showCount(refused)} back`,
  ];
  return (parts.filter(Boolean).join(", ") || "unknown") + because(reason);
}

/** The report as a person reads it. */
export function describeReport(report: ProbeReport): string {
  const { gasCap, replyEncoding, requests } = report;
  const lines = {
    Host: report.host,
    Chain: `${nameChain(report.chainId)}, block ${report.block}`,
    Client: report.client ?? "unknown",
    Route: report.route ? ROUTES[report.route] : "unknown",
    "State overrides": showFinding(report.overrides),
    "Creation code": showFinding(report.creationCode),
    Multicall3: showFinding({ works: report.multicall3 }),
    "Gas cap": gasCap === null ? "unknown" : showCount(gasCap),
    "Reply size": showLimit(report.replySize, "byte"),
    "Honours blocks": showFinding(report.honoursBlock),
    "Old state": showDepth(report.stateDepth),
    Batches: showLimit(report.batchSize, "call"),
    "Log ranges": showLimit(report.logRange, "block"),
    "Gzip, replies":
      replyEncoding === "gzip" ? "yes" : replyEncoding ? `${replyEncoding} instead` : "no",
    "Gzip, requests": showFinding(report.gzipRequests),
    "Packed read": showFinding(
      report.packedRead,
      "agrees with plain calls",
      "DIFFERS from plain calls",
    ),
    Used: `${plural(requests.jsonRpc, "read")} in ${plural(requests.http, "HTTP request")}`,
  };
  return Object.entries(lines)
    .map(([label, value]) => `${label.padEnd(17)}${value}\n`)
    .join("");
}
