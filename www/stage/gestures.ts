// What the pointer does on a picture: hover, click, drag a node, or pan and zoom.
import type { RefObject } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";
import type { Point } from "../model/layout";
import type { Camera } from "./camera";
import { DisplayContext } from "./display";
import type { Target } from "./geometry";
import { distance } from "./shapes";

/** A node or link of the network, or a virtual link by the places of its two endpoints in the given order. */
export type Picked = Target | { virtualLink: [number, number] };

export interface Gestures {
  /** `slack` is how far off the pointer may be, in pixels. */
  pick?(at: Point, slack: number): Picked | undefined;
  hover?(target: Picked | undefined, at: Point): void;
  click?(target: Picked | undefined, at: Point): void;
  drag?(node: number, to: Point): void;
  drop?(): void;
}

/** A press that moves less than this many pixels is a click. */
const STILL = 5;

const isOneFinger = (event: Event): boolean => "touches" in event && (event as TouchEvent).touches.length < 2;

/** Whether the page, or any part of it around `element`, has more than it shows. */
function isInScrollingPage(element: Element | null): boolean {
  if (!element) return false;
  const mayScroll = element === document.scrollingElement || /auto|scroll/.test(getComputedStyle(element).overflowY);
  return (mayScroll && element.scrollHeight > element.clientHeight + 1) || isInScrollingPage(element.parentElement);
}

export function useGestures(
  element: RefObject<HTMLElement | null>,
  camera: Camera | undefined,
  gestures: Gestures,
): void {
  const { embedded } = useContext(DisplayContext);
  const latest = useRef(gestures);
  latest.current = gestures;
  useEffect(() => {
    const surface = element.current;
    if (!surface || !camera) return;
    let press: { target: Picked | undefined; at: Point; moved: boolean } | undefined;
    const heldNode = () =>
      latest.current.drag && press?.target && "node" in press.target ? press.target.node : undefined;
    const locate = (event: PointerEvent): Point => {
      const { left, top } = surface.getBoundingClientRect();
      return [event.clientX - left, event.clientY - top];
    };
    const pick = (event: PointerEvent) => latest.current.pick?.(locate(event), event.pointerType === "touch" ? 16 : 6);

    // In a frame the page around it comes first. Elsewhere a finger pans only a picture that has been zoomed.
    const fingerScrolls = () => embedded || (!camera.isMoved() && isInScrollingPage(surface));
    const isForPage = (event: Event) =>
      event instanceof WheelEvent ? embedded && !event.ctrlKey : isOneFinger(event) && fingerScrolls();
    /** A finger that sets off up or down scrolls, even from a node. One that sets off sideways drags the node. */
    const startsScrolling = (event: PointerEvent, from: Point) => {
      const [x, y] = locate(event);
      return event.pointerType === "touch" && Math.abs(y - from[1]) > Math.abs(x - from[0]) && fingerScrolls();
    };

    const listening = new AbortController();
    const on = (
      type: `pointer${"down" | "move" | "up" | "cancel" | "leave"}`,
      listener: (event: PointerEvent) => void,
    ) => surface.addEventListener(type, listener, { signal: listening.signal });
    const release = () => {
      if (press?.moved && heldNode() !== undefined) latest.current.drop?.();
      press = undefined;
    };
    on("pointerdown", (event) => {
      // A second finger makes it a pinch.
      release();
      if (!event.isPrimary || event.button) return;
      press = { target: pick(event), at: locate(event), moved: false };
      surface.setPointerCapture(event.pointerId);
      latest.current.hover?.(undefined, press.at);
    });
    on("pointermove", (event) => {
      if (!press) return event.pointerType === "mouse" && latest.current.hover?.(pick(event), locate(event));
      if (!press.moved && distance(press.at, locate(event)) > STILL) {
        if (startsScrolling(event, press.at)) return release();
        press.moved = true;
      }
      const node = heldNode();
      return press.moved && node !== undefined && latest.current.drag?.(node, locate(event));
    });
    on("pointerup", () => {
      if (press && !press.moved) latest.current.click?.(press.target, press.at);
      release();
    });
    on("pointercancel", release);
    on("pointerleave", (event) => latest.current.hover?.(undefined, locate(event)));
    const keepFromScrolling = (event: TouchEvent) => {
      if (event.cancelable && press?.moved && heldNode() !== undefined) event.preventDefault();
    };
    surface.addEventListener("touchmove", keepFromScrolling, { signal: listening.signal, passive: false });
    const detach = camera.attach(
      surface,
      (event) => !isForPage(event) && (event.type === "wheel" || heldNode() === undefined),
    );
    return () => {
      listening.abort();
      detach();
    };
  }, [element, camera, embedded]);
}
