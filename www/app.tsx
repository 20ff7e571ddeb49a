import type { JSX } from "preact";
import { Challenge } from "./challenge/challenge";
import { Compare } from "./compare/compare";
import { IconButton } from "./controls/button";
import { Explore } from "./explore";
import { Lab } from "./lab/lab";
import { Learn } from "./lessons/learn";
import { FileInput } from "./panels/file-input";
import { Header } from "./panels/header";
import { KeysDialog } from "./panels/keys-dialog";
import { Messages } from "./panels/messages";
import { presenting, togglePresenting } from "./state/present";
import { embedded, type Mode, mode } from "./state/view";
import { started } from "./state/work";
import { Theatre } from "./theatre";

const VIEWS: Record<Mode, () => JSX.Element> = {
  explore: Explore,
  compare: Compare,
  learn: Learn,
  challenge: Challenge,
  experiments: Lab,
};

export function App(): JSX.Element {
  const bare = presenting.value || embedded.value;
  const View = bare && mode.value === "explore" ? Theatre : VIEWS[mode.value];
  return (
    <>
      {!bare && <Header />}
      {presenting.value && (
        <IconButton class="icon-button leave" icon="close" label="Stop presenting" onClick={togglePresenting} />
      )}
      <FileInput />
      {started.value && <View />}
      <Messages />
      <KeysDialog />
    </>
  );
}
