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
import { keepSolved } from "./state/result";
import { keepCut } from "./state/selection";
import { keepTheme } from "./state/theme";
import { started } from "./state/work";

function App(): JSX.Element {
  return (
    <>
      <Header />
      <FileInput />
      {started.value && <Explore />}
      <Messages />
      <KeysDialog />
    </>
  );
}

keepAddress();
keepTheme();
keepSolved();
keepPlaying();
keepCut();
listenToKeys();
listenToDropAndPaste();
const root = document.getElementById("app");
root?.replaceChildren();
if (root) render(<App />, root);
