// The panel that takes a tree found elsewhere.
import type { JSX } from "preact";
import { changeDocument } from "../../state/document";
import { givenTree, removeGivenTree, withTree } from "../../state/given-tree";
import { showNotice } from "../../state/messages";
import { bytesOf } from "../../state/open-files";
import { Button } from "../../ui/button";
import { FileButton } from "../../ui/file-button";
import { count } from "../../ui/format";
import { chooseTree } from "./state";

function openTree([file]: File[]): void {
  if (!file) return;
  const summary: string[] = [];
  changeDocument(
    async (current) => withTree(current, file.name, await bytesOf(file), summary),
    () => {
      chooseTree("left", "given");
      showNotice(summary.join(" "));
    },
  );
}

export function TreePanel(): JSX.Element {
  const tree = givenTree.value;
  return (
    <section class="panel given-tree" aria-label="Your tree">
      <h2>Your tree</h2>
      {tree ? (
        <p>
          {tree.name} <span class="quiet">{count(tree.links.length, "link")}</span>
        </p>
      ) : (
        <p class="quiet">From another algorithm? Open its links, as source,target, to price and compare it.</p>
      )}
      <div class="row wraps">
        <FileButton class="button small" onFiles={openTree}>
          Open a tree
        </FileButton>
        {tree && (
          <Button class="button small" onClick={removeGivenTree}>
            Remove it
          </Button>
        )}
      </div>
    </section>
  );
}
