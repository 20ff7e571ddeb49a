// The picture's colours. The hues are Okabe and Ito's, and each has one meaning wherever it appears.
export interface Palette {
  paper: string;
  ink: string;
  quietInk: string;
  link: string;
  router: string;
  tree: string;
  enters: string;
  leaves: string;
  best: string;
  active: string;
  ball: string;
  /** A virtual link, in the picture and in the search tree. */
  virtual: string;
  /** What a shortest-path search has reached, and the distances that it has found. */
  searchWash: string;
  searchInk: string;
  /** The first side of a cut. The second keeps the tree's colour. */
  side: string;
  /** The tint under the first side. That under the second is `ball`. */
  sideWash: string;
  /** Land is the paper's colour or near it, so that a network shows as well on a map as off it. */
  land: string;
  sea: string;
  /** Between countries: fainter than any link. */
  border: string;
}

/** Balls and regions take these in turn, in either theme. They only tell neighbours apart, and are drawn faintly. */
export const REGION_HUES = ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#7a5bd6", "#d55e00", "#b5b021"];

export const LIGHT: Palette = {
  paper: "#ffffff",
  ink: "#17212b",
  quietInk: "#5a6775",
  link: "#c2cad4",
  router: "#9aa6b4",
  tree: "#0072b2",
  enters: "#009e73",
  leaves: "#d55e00",
  best: "#f3e56b",
  active: "#b8538c",
  ball: "#cfe8f8",
  virtual: "#6a45b8",
  searchWash: "#d5f1e5",
  searchInk: "#00704f",
  side: "#d98f00",
  sideWash: "#fde9c4",
  land: "#ffffff",
  sea: "#e9f1f7",
  border: "#e4e8ed",
};

export const DARK: Palette = {
  paper: "#11171e",
  ink: "#eaf0f6",
  quietInk: "#a0adbb",
  link: "#394553",
  router: "#5b6979",
  tree: "#56b4e9",
  enters: "#22c797",
  leaves: "#f5803a",
  best: "#6b6520",
  active: "#e092bd",
  ball: "#1d3d54",
  virtual: "#b9a2f5",
  searchWash: "#163d31",
  searchInk: "#4fd9ae",
  side: "#e69f00",
  sideWash: "#473410",
  land: "#1a232d",
  sea: "#0a0f15",
  border: "#0a0f15",
};
