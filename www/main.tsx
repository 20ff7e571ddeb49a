import { Compare } from "./compare/compare";
import { keepJobsRunning } from "./state/jobs";
import { type Mode, mode } from "./state/view";
import "./styles/index.css";
import { type JSX, render } from "preact";
import { Explore } from "./explore";
import { FileInput, listenToDropAndPaste } from "./panels/file-input";
import { Header } from "./panels/header";
import { Messages } from "./panels/messages";
import { listenToKeys } from "./player/keys";
import { KeysDialog } from "./player/keys-dialog";
import { keepAddress } from "./state/address";
import { keepPlaying } from "./state/player";
import { keepResultShown } from "./state/result";
import { keepCut } from "./state/selection";
import { keepTheme } from "./state/theme";
import { started } from "./state/work";

const VIEWS: Record<Mode, () => JSX.Element> = { explore: Explore, compare: Compare };

function App(): JSX.Element {
  const View = VIEWS[mode.value];
  return (
    <>
      <Header />
      <FileInput />
      {started.value && <View />}
      <Messages />
      <KeysDialog />
    </>
  );
}

keepAddress();
keepTheme();
keepJobsRunning();
keepResultShown();
keepPlaying();
keepCut();
listenToKeys();
listenToDropAndPaste();
const root = document.getElementById("app");
root?.replaceChildren();
if (root) render(<App />, root);
