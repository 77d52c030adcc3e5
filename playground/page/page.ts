/** The page's entry. */
import { fetchData } from "../data.ts";
import { byId } from "./dom.ts";
import { showNotice } from "./notices.ts";
import { setUpTabs } from "./tabs.ts";
import { Workbench } from "./workbench.ts";

setUpTabs(byId("tabs"));
try {
  await new Workbench(await fetchData("menu")).start();
} catch (error) {
  const message = `A part of the page did not load: ${error}`;
  showNotice("breakdown", "bad", message, { Reload: () => location.reload() });
}
