// Puts the pages of the reference together with their sidebars.
import type { DefaultTheme } from "vitepress";
import { createAddresses, moduleAddress } from "./addresses.js";
import { IMPORTS } from "./contents.js";
import type { Module } from "./model.js";
import { writeOverview } from "./overview.js";
import { type Page, writePages } from "./pages.js";

const GROUPS = {
  "Main imports": IMPORTS.pages,
  "Small imports": IMPORTS.sections,
  "Request builders": IMPORTS.builders,
  "Building blocks": IMPORTS.internal,
};

const toItem = ({ title, address }: Page) => ({ text: title, link: address });

/** Every import, with the pages of one unfolded. All of them on every page would double the site. */
function sidebar(open?: string, pages: readonly Page[] = []): DefaultTheme.SidebarItem[] {
  const groups = Object.entries(GROUPS).map(([text, imports]) => ({
    text,
    items: Object.keys(imports).map((specifier) => ({
      text: specifier,
      link: moduleAddress(specifier),
      ...(specifier === open && { items: pages.map(toItem) }),
    })),
  }));
  return [{ text: "Index by task", link: "/api/" }, ...groups];
}

export function writeReference(modules: readonly Module[]) {
  const addresses = createAddresses(modules);
  const pages = [writeOverview(modules, addresses)];
  const sidebars: DefaultTheme.SidebarMulti = { "/api": sidebar() };
  for (const module of modules) {
    const [front, ...others] = writePages(module, modules, addresses) as [Page, ...Page[]];
    pages.push(front, ...others);
    if (others.length === 0) continue;
    const unfolded = sidebar(module.specifier, others);
    // VitePress chooses a sidebar by the start of a page's file name.
    sidebars[`${front.address}.md`] = unfolded;
    sidebars[(others[0] as Page).address.replace(/[^/]+$/, "")] = unfolded;
  }
  return { pages, sidebars };
}
