// The shell: the header, the open view and the messages. Where one feature shows a piece of another, it gets it here.
import type { JSX } from "preact";
import { Challenge } from "../features/challenge/challenge";
import { ChallengeCard } from "../features/challenge/challenge-card";
import { Compare } from "../features/compare/compare";
import { Experiments } from "../features/experiments/experiments";
import { runner } from "../features/experiments/state";
import { Explore } from "../features/explore/explore";
import { DownloadDialog } from "../features/export/download-dialog";
import { FileInput } from "../features/import/file-input";
import { NetworkPanel } from "../features/import/network-panel";
import { Learn } from "../features/learn/learn";
import { startLessons } from "../features/learn/state";
import { Embed } from "../features/present/embed";
import { Presentation } from "../features/present/presentation";
import { SlideBar } from "../features/slides/slide-bar";
import { SlideStrip } from "../features/slides/strip";
import { display } from "../parts/stage/display";
import { DisplayContext } from "../stage/display";
import { hasDocument } from "../state/document";
import { presenting, togglePresenting } from "../state/presenting";
import { embedded, type Mode, mode } from "../state/view";
import { IconButton } from "../ui/button";
import { Header } from "./header";
import { KeysDialog } from "./keys-dialog";
import { Messages } from "./messages";
import { SlidesCard } from "./slides-card";

const VIEWS: Record<Mode, () => JSX.Element> = {
  explore: () => <Explore networkPanel={<NetworkPanel />} onLearn={startLessons} />,
  compare: () => <Compare networkPanel={<NetworkPanel />} />,
  learn: () => (
    <Learn
      otherCards={
        <>
          <ChallengeCard />
          <SlidesCard />
        </>
      }
    />
  ),
  challenge: Challenge,
  experiments: Experiments,
};

/** Takes the place of Explore while presenting, and in a frame. */
function PictureOnly(): JSX.Element {
  const View = presenting.value ? Presentation : Embed;
  return <View hasExperiment={runner.value !== undefined} />;
}

export function App(): JSX.Element {
  const bare = presenting.value || embedded.value;
  const OpenView = bare && mode.value === "explore" ? PictureOnly : VIEWS[mode.value];
  return (
    <DisplayContext.Provider value={display.value}>
      {!bare && <Header />}
      {presenting.value && (
        <IconButton class="icon-button leave" icon="close" label="Stop presenting" onClick={togglePresenting} />
      )}
      <Messages />
      <FileInput />
      {bare ? <SlideBar /> : <SlideStrip />}
      {hasDocument.value && <OpenView />}
      <KeysDialog />
      <DownloadDialog />
    </DisplayContext.Provider>
  );
}
