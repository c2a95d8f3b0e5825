export * from "../../../packages/compare/src/browser.ts";
