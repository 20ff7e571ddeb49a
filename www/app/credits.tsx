// The credits, and the licences of the libraries in the page.
import notices from "virtual:licences";
import type { JSX } from "preact";

export function Credits(): JSX.Element {
  return (
    <details class="credits">
      <summary>Credits and licences</summary>
      <p>
        HoseLab is under the MIT or the Apache-2.0 licence, at your option. HIST is from M. Ghobadi, S. Ganti and G. C.
        Shoja, <cite>Hierarchical Provisioning Algorithm for Virtual Private Networks Using the Hose Model</cite>,
        GLOBECOM 2007.
      </p>
      <ul>
        <li>
          Gallery: the Internet Topology Zoo (Knight, Nguyen, Falkner, Bowden and Roughan), through TopoHub
          (Jurkiewicz); trimmed. CC BY 4.0.
        </li>
        <li>Towns: GeoNames; a selection. CC BY 4.0. Country names: Unicode CLDR.</li>
        <li>Coasts and borders: Natural Earth, through world-atlas; simplified. Public domain.</li>
      </ul>
      <p>It is built on Rust’s standard library (MIT or Apache-2.0), and on these:</p>
      {notices.map(({ libraries, text }) => (
        <details key={text}>
          <summary>{libraries.join(", ")}</summary>
          <pre>{text}</pre>
        </details>
      ))}
    </details>
  );
}
