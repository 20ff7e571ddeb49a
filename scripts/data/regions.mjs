// What people write after the comma in a place's name.

const STATES = `AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
  DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas,
  KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi,
  MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York,
  NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, RI Rhode Island,
  SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia, WA Washington,
  WV West Virginia, WI Wisconsin, WY Wyoming`;
const stateNames = new Map(STATES.split(/,\s+/).map((state) => [state.slice(0, 2), state.slice(3)]));

const USA = "US,USA,United States";

/**
 * Other names of a country, and those of its parts.
 * @type {Record<string, string>}
 */
const ALSO = {
  AU: "NSW,VIC,QLD,SA,WA,TAS,NT,ACT,New South Wales,Victoria,Queensland,South Australia,Western Australia,Tasmania",
  CA: "AB,BC,MB,NB,NL,NS,ON,QC,SK,Alberta,British Columbia,Manitoba,Nova Scotia,Ontario,Quebec,Saskatchewan",
  CZ: "Czech Republic",
  GB: "UK,Great Britain,England,Scotland,Wales,Northern Ireland",
  GU: USA,
  HK: "Hong Kong,China",
  KR: "Korea",
  NL: "Holland,The Netherlands",
  PR: USA,
  TR: "Turkey",
};

const countryNames = new Intl.DisplayNames("en", { type: "region" });

/**
 * The names of a town's region: its state in the USA, and elsewhere its country.
 * @param {{ country: string, adminCode: string }} town
 * @returns {string} with commas between them
 */
export function regionOf({ country, adminCode }) {
  const names =
    country === "US" ? [adminCode, stateNames.get(adminCode), USA] : [country, countryNames.of(country), ALSO[country]];
  return names.filter(Boolean).join(",");
}
