// Builds the module that the integration serves. With --check, only compares it.
import { readFile, writeFile } from "node:fs/promises";
import { argv, exit } from "node:process";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const BUNDLE = "../custom_components/projector_rs232/cards/projector-cards.js";
const MOST_GZIPPED = 60_000;

// esbuild leaves templates alone, and their indentation is a tenth of the file.
const dropIndentation = {
  name: "drop-indentation",
  setup(builder) {
    builder.onLoad({ filter: /src.*\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/^ +/gm, ""),
      loader: "ts",
    }));
  },
};

const { outputFiles } = await build({
  entryPoints: ["src/index.ts"],
  banner: { js: "// Built from frontend/ by scripts/frontend build. Do not edit." },
  bundle: true,
  format: "esm",
  minify: true,
  plugins: [dropIndentation],
  target: "es2021",
  write: false,
});
const built = outputFiles[0].text;
const size = gzipSync(built).length;
console.log(`The cards are ${(size / 1000).toFixed(1)} kB gzipped.`);

if (size > MOST_GZIPPED) {
  console.error(`That is over the limit of ${MOST_GZIPPED / 1000} kB.`);
  exit(1);
}
if (!argv.includes("--check")) {
  await writeFile(BUNDLE, built);
} else if (built !== (await readFile(BUNDLE, "utf8"))) {
  console.error("The shipped file is stale. Run scripts/frontend build.");
  exit(1);
}
