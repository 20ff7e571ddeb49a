// A slide in small. It is painted on a canvas, so that a long deck adds little to the page.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { paint } from "../../stage/canvas-painter";
import type { Moment } from "../../state/slides";
import { fieldsOf, viewNameOf } from "./moment";
import { pictureOf } from "./pictures";

const WIDTH = 288;
const HEIGHT = 180;

/** What stands for a picture that has to be taken from the screen. */
function standIn(moment: Moment): string | undefined {
  const lesson = `Lesson ${fieldsOf(moment).get("lesson") ?? "list"}`;
  return new Map([
    ["learn", lesson],
    ["challenge", "Challenge"],
    ["experiments", "Experiment"],
  ]).get(viewNameOf(moment));
}

export function Thumbnail({ moment }: { moment: Moment }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const drawing = pictureOf(moment)?.drawing;
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || !drawing) return;
    const { width, height, shapes } = drawing;
    const scale = Math.min(WIDTH / width, HEIGHT / height);
    context.reset();
    context.setTransform(scale, 0, 0, scale, (WIDTH - scale * width) / 2, (HEIGHT - scale * height) / 2);
    context.rect(0, 0, width, height);
    context.clip();
    paint(context, shapes);
  }, [drawing]);
  return (
    <span class="thumbnail" aria-hidden="true">
      {drawing ? <canvas ref={canvas} width={WIDTH} height={HEIGHT} /> : standIn(moment)}
    </span>
  );
}
