// Marks the glossary's terms in a text, so that each shows its definition on hover, focus or tap.
import { signal } from "@preact/signals";
import { type ComponentChildren, cloneElement, Fragment, isValidElement, type JSX, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { hideDefinition, hideDefinitionSoon, showDefinition } from "./definition-tip";
import { type GlossaryEntry, splitAtTerms } from "./glossary";

/** Controls keep their whole text to themselves, and a heading is no place for an underline. */
const LEFT_ALONE = ["a", "button", "label", "select", "summary", "svg", "h1", "h2", "h3"];

/** A term is no control, so outside a lesson it becomes a tab stop only for someone who uses the Tab key. */
const hasTabbed = signal(false);
addEventListener("keydown", ({ key }) => {
  if (key === "Tab") hasTabbed.value = true;
});

function Term({ text, entry, isTaught }: { text: string; entry: GlossaryEntry; isTaught: boolean }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const term = element.current;
    return () => void (term && hideDefinition(term));
  }, [entry]);
  const show = () => element.current && showDefinition(element.current, entry);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the focus does what a click does
    <span
      ref={element}
      class="term"
      tabIndex={isTaught || hasTabbed.value ? 0 : undefined}
      // Not on entering: a sentence may change under a pointer that is at rest.
      onPointerMove={({ pointerType }) => pointerType === "mouse" && show()}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && hideDefinitionSoon()}
      onFocus={show}
      onBlur={({ currentTarget }) => hideDefinition(currentTarget)}
      onClick={show}
    >
      {text}
    </span>
  );
}

/**
 * Marks the first use of each term in its children. It looks into elements, but not into other components.
 * `isTaught` says that the text is a lesson's.
 */
export function Terms({
  children,
  isTaught = false,
}: {
  children: ComponentChildren;
  isTaught?: boolean;
}): JSX.Element {
  const seen = new Set<GlossaryEntry>();
  const marked = (child: ComponentChildren): ComponentChildren => {
    if (Array.isArray(child)) return child.map(marked);
    if (typeof child === "string")
      return splitAtTerms(child, seen).map((piece) =>
        typeof piece === "string" ? piece : <Term {...piece} isTaught={isTaught} />,
      );
    if (!isValidElement(child)) return child;
    const { type, props } = child as VNode<{ children?: ComponentChildren }>;
    const holdsText = typeof type === "string" ? !LEFT_ALONE.includes(type) : type === Fragment;
    return holdsText && props.children ? cloneElement(child, {}, marked(props.children)) : child;
  };
  return <>{marked(children)}</>;
}
