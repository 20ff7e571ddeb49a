// The controls with which a question of Predict is answered.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { engine } from "../../engine/client";
import { showError } from "../../state/messages";
import {
  type ActiveQuestion,
  answer,
  answerAsPicked,
  closeQuestion,
  score,
  takeBackLastFlow,
} from "../../state/predict";
import { asTable } from "../../state/view";
import { Button } from "../../ui/button";
import { count } from "../../ui/format";
import { namerOf } from "../search-tree/shown";

/** This is no `<form>`, since a sandboxed frame submits none. */
function BandwidthAnswer(): JSX.Element {
  const [text, setText] = useState("");
  const submit = (event: Event) => {
    event.preventDefault();
    engine
      .call((api) => api.parseBandwidth(text))
      .then((mbps) => answer({ mbps }))
      .catch(showError);
  };
  return (
    <div class="row limit">
      <input
        class="number"
        inputMode="decimal"
        aria-label="Your answer, in Mbps"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && submit(event)}
      />
      Mbps
      <Button class="button primary" onClick={submit}>
        Check
      </Button>
    </div>
  );
}

/** Checks what has been picked on the picture. Until there is something, it says what to pick. */
function CheckButton({ picked, noun, hint }: { picked: number; noun: string; hint: string }): JSX.Element {
  return (
    <Button class="button primary" aria-disabled={!picked} onClick={() => picked && answerAsPicked().catch(showError)}>
      {picked ? `Check ${count(picked, noun)}` : hint}
    </Button>
  );
}

function AnswerControls({ active }: { active: ActiveQuestion }): JSX.Element | null {
  const { question, links, flows, sender, result } = active;
  const { wanted } = question;
  const byKeyboard = !asTable.value && <span class="quiet by-keyboard">By keyboard: press T for a list.</span>;
  switch (wanted.kind) {
    case "bandwidth":
      return <BandwidthAnswer key={question.frame.step} />;
    case "virtualLink":
      return (
        <>
          {wanted.options.map((ends, option) => (
            <Button key={String(ends)} onClick={() => answer({ option }).catch(showError)}>
              {ends.map(namerOf(result.run.request)).join(" – ")}
            </Button>
          ))}
        </>
      );
    case "links":
      return (
        <>
          <CheckButton picked={links.length} noun="link" hint="Click links in the picture" />
          {byKeyboard}
        </>
      );
    case "traffic":
      return (
        <>
          {sender === undefined ? (
            <CheckButton picked={flows.length} noun="flow" hint="Click a sender" />
          ) : (
            <CheckButton picked={0} noun="flow" hint="Now click its receiver" />
          )}
          {flows.length > 0 && <Button onClick={takeBackLastFlow}>Take one back</Button>}
          {byKeyboard}
        </>
      );
    case "tree":
      return null;
  }
}

/** The controls under a question, or under its verdict. */
export function Answers({ active }: { active: ActiveQuestion }): JSX.Element {
  const { question, verdict } = active;
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const holder = !verdict && question.wanted.kind === "tree" ? document.querySelector(".tree-options") : row.current;
    holder?.querySelector<HTMLElement>("input, button")?.focus({ preventScroll: true });
  }, [question, verdict]);
  if (verdict) {
    return (
      <div ref={row} class="row answers">
        <Button class="button primary" onClick={closeQuestion}>
          Continue
        </Button>
        <span class="quiet">
          {score.value.right} of {score.value.asked} right
        </span>
      </div>
    );
  }
  return (
    <div ref={row} class="row answers">
      <AnswerControls active={active} />
      <Button class="button plain" onClick={closeQuestion}>
        Skip
      </Button>
    </div>
  );
}
