// When the Tree layout takes the place of the network.
import { computed, effect } from "@preact/signals";
import { isBareTree } from "../../model/plan";
import { outlineOf } from "../../stage/tree/outline";
import { network, request } from "../../state/document";
import { editing } from "../../state/editing";
import { isTreeChosen } from "../../state/positions";
import { mode } from "../../state/view";
import { cameras, resultMarks } from "./state";

const links = computed(() => resultMarks.value.tree);
const formsTree = computed(() => {
  const ids = links.value.map(({ link }) => link);
  return outlineOf(network.value, ids, new Set(), false) !== undefined;
});

/** The steps before the reservations are about the rest of the network too, and so are editing and annotations. */
export const showsTreeAlone = computed(() => {
  if (!isTreeChosen.value || mode.value !== "explore" || editing.value) return false;
  const { cut, frame, annotation } = resultMarks.value;
  if (annotation || !isBareTree(request.value)) return false;
  return (cut !== undefined || (frame?.reserved ?? 0) > 0) && formsTree.value;
});

// The two pictures share a camera, and a zoom into one means nothing in the other.
effect(() => {
  void showsTreeAlone.value;
  cameras.network.reset();
});
