// The controls on the link card that edit the link.
import type { JSX } from "preact";
import type { AttributeDescription } from "#core";
import { LINK_ATTRIBUTES } from "../../model/catalogue";
import { network } from "../../state/document";
import { editing, editNetwork } from "../../state/editing";
import { Button } from "../../ui/button";
import { brief } from "../../ui/format";
import { Field } from "../controls/number-field";

function AttributeField({ link, about }: { link: number; about: AttributeDescription }): JSX.Element {
  const { name, title, unit } = about;
  const value = network.value.attributes[name][link];
  const estimate = name === "latency" ? network.value.estimatedLatencies[link] : undefined;
  const set = (value?: number) => editNetwork({ kind: "setAttribute", link, attribute: name, value });
  return (
    <Field
      label={`${title} of the link`}
      caption={unit ? `${title}, ${unit}` : title}
      attribute={name}
      value={Number.isNaN(value) ? undefined : value}
      onCommit={set}
      empty={{ text: estimate ? `≈ ${brief(estimate)}` : "unknown", onCommit: set }}
    />
  );
}

/** Switching a link off and changing its numbers are questions about the result, so they need no edit mode. */
export function LinkControls({ link }: { link: number }): JSX.Element {
  const { linksOn, estimatedLatencies } = network.value;
  const on = link < linksOn;
  return (
    <>
      <div class="fields attributes">
        {LINK_ATTRIBUTES.map((about) => (
          <AttributeField key={about.name} link={link} about={about} />
        ))}
      </div>
      {Boolean(estimatedLatencies[link]) && (
        <p class="quiet attributes">The latency is estimated at 5 µs for each km.</p>
      )}
      <div class="row wraps">
        <Button class="button small" onClick={() => editNetwork({ kind: "switchLink", link, on: !on })}>
          Switch the link {on ? "off" : "on"}
        </Button>
        {editing.value && (
          <Button class="button small" onClick={() => editNetwork({ kind: "deleteLink", link })}>
            Delete
          </Button>
        )}
      </div>
    </>
  );
}
