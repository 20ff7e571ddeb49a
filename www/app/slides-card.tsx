// The card, under the list of lessons, that tells a lecturer about slides.
import type { JSX } from "preact";
import { Button } from "../ui/button";
import { openClass } from "./class-slides";

export function SlidesCard(): JSX.Element {
  return (
    <section aria-label="Your own class">
      <strong>Your own class</strong>
      <p>
        On any network and at any step, press <kbd>S</kbd> to keep the picture as a slide. Slides stay live, fit in one
        link, and print as a handout.
      </p>
      <div class="row">
        <Button onClick={openClass}>Start from a 30-minute class</Button>
      </div>
    </section>
  );
}
