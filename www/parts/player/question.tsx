// The controls with which a question of Predict is answered.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { engine } from "../../engine/client";
import { showError } from "../../state/messages";
import { type ActiveQuestion, answer, closeQuestion, score } from "../../state/predict";
import { Button } from "../../ui/button";
import { count } from "../../ui/format";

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
    <form class="row limit" onSubmit={submit}>
      <input
        class="number"
        inputMode="decimal"
        aria-label="Your answer, in Mbps"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      Mbps
      <Button type="submit" class="button primary">
        Check
      </Button>
    </form>
  );
}

/** The controls under a question, or under its verdict. */
export function Answers({ active: { question, verdict, links } }: { active: ActiveQuestion }): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => row.current?.querySelector<HTMLElement>("input, button")?.focus({ preventScroll: true }),
    [question, verdict],
  );
  const { wanted } = question;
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
      {wanted.kind === "bandwidth" && <BandwidthAnswer key={question.frame.step} />}
      {wanted.kind === "choice" &&
        wanted.options.map((text, option) => (
          <Button key={text} class="button primary" onClick={() => answer({ option }).catch(showError)}>
            {text}
          </Button>
        ))}
      {wanted.kind === "links" && (
        <Button
          class="button primary"
          aria-disabled={!links.length}
          onClick={() => links.length && answer({ links: [...links] }).catch(showError)}
        >
          {links.length ? `Check ${count(links.length, "link")}` : "Click links in the picture"}
        </Button>
      )}
      <Button onClick={closeQuestion}>Skip</Button>
    </div>
  );
}
