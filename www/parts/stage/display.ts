// The state's theme and modes, in the form that the stage takes.
import { computed } from "@preact/signals";
import type { Display } from "../../stage/display";
import { DARK, LIGHT } from "../../stage/palette";
import { presenting } from "../../state/presenting";
import { dark } from "../../state/theme";
import { embedded } from "../../state/view";

export const display = computed<Display>(() => ({
  palette: dark.value ? DARK : LIGHT,
  presenting: presenting.value,
  embedded: embedded.value,
}));
