// How every picture on the page is displayed. The stage is handed this through a context.
import { createContext } from "preact";
import { LIGHT, type Palette } from "./palette";

export interface Display {
  palette: Palette;
  /** While presenting, type and lines are larger. */
  presenting: boolean;
  /** In a frame, the wheel and a single finger are left to the page around it. */
  embedded: boolean;
}

export const DisplayContext = createContext<Display>({ palette: LIGHT, presenting: false, embedded: false });
