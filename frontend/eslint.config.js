import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import lit from "eslint-plugin-lit";
import typescript from "typescript-eslint";

export default defineConfig({
  files: ["src/**/*.ts"],
  extends: [
    js.configs.recommended,
    typescript.configs.recommendedTypeChecked,
    lit.configs["flat/recommended"],
  ],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    // Lit binds a template's event handlers to their element.
    "@typescript-eslint/unbound-method": "off",
    // Names and replies are text, never markup.
    "no-restricted-imports": ["error", { patterns: ["lit/directives/unsafe-*"] }],
    "no-restricted-properties": ["error", { property: "innerHTML" }],
  },
});
