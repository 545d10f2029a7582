import Twoslash from "@shikijs/vitepress-twoslash/client";
import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import BarChart from "../../src/components/BarChart.vue";
import "@shikijs/vitepress-twoslash/style.css";
import "./theme.css";
import "./playground.css";
import "./reference.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.use(Twoslash).component("BarChart", BarChart);
  },
} satisfies Theme;
