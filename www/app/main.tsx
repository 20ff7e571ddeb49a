// The entry point: starts everything that runs in the background, and renders the page.
import "./styles.css";
import { render } from "preact";
import { finishedPlot } from "../features/experiments/plot-drawing";
import { listenToDropAndPaste } from "../features/import/file-input";
import { startPrintingHandout } from "../features/slides/handout";
import { startDrawingSlides } from "../features/slides/pictures";
import { startShowingSlides } from "../features/slides/state";
import { startAddressSync } from "../state/address";
import { startFetchingCuts } from "../state/cut";
import { startComparingResults } from "../state/difference";
import { startJobScheduler } from "../state/jobs";
import { startDismissingNotices } from "../state/messages";
import { startMotionClock } from "../state/motion";
import { startPlaybackTimer } from "../state/playback";
import { startAskingSharedQuestion } from "../state/predict";
import { startPresentingSync } from "../state/presenting";
import { startFetchingFrames } from "../state/result";
import { startThemeSync } from "../state/theme";
import { startKeepingFocus } from "../ui/keep-focus";
import { App } from "./app";
import { startIfAllowed } from "./host";
import { listenToKeys } from "./keys";
import { openShortLink } from "./short-links";

startIfAllowed(() => {
  startAddressSync(openShortLink);
  startThemeSync();
  startPresentingSync();
  startJobScheduler();
  startFetchingFrames();
  startComparingResults();
  startMotionClock();
  startPlaybackTimer();
  startFetchingCuts();
  startDismissingNotices();
  startAskingSharedQuestion();
  startKeepingFocus();
  startShowingSlides();
  startDrawingSlides(finishedPlot);
  startPrintingHandout();
  listenToKeys();
  listenToDropAndPaste();

  const root = document.getElementById("app");
  root?.replaceChildren();
  if (root) render(<App />, root);
});
