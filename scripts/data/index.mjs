// Makes the committed data anew from its sources. `npm run data -- land` makes one file.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { fail, root } from "../lib/run.mjs";
import { gallery } from "./gallery.mjs";
import { land } from "./land.mjs";
import { towns } from "./towns.mjs";

/** `budget` is each file's share of the page, in gzipped bytes. */
const FILES = [
  { name: "towns", make: towns, path: "src/layout/places/towns.txt", budget: 55_000 },
  { name: "land", make: land, path: "www/stage/land.txt", budget: 45_000 },
  { name: "gallery", make: gallery, path: "www/model/gallery.txt", budget: 15_000 },
];

const wanted = process.argv.slice(2);
const unknown = wanted.find((word) => !FILES.some(({ name }) => name === word));
if (unknown) fail(`There is no data called ${unknown}. Choose from ${FILES.map(({ name }) => name).join(", ")}.`);

for (const { make, path, budget } of FILES.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const text = make();
  const size = gzipSync(text).length;
  if (size > budget) fail(`${path} would take ${size} bytes gzipped, and may take ${budget}. Trim it further.`);
  writeFileSync(join(root, path), text);
  console.log(`${path}: ${size} bytes gzipped`);
}
