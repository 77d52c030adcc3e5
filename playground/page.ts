/** The page's entry. */
import { fetchData } from "./data.ts";
import { byId } from "./page/dom.ts";
import { showLoadFailure } from "./page/notices.ts";
import { setUpTabs } from "./page/tabs.ts";
import { Workbench } from "./page/workbench.ts";
import { setUpTools } from "./tools/toolbox.ts";

for (const id of ["tabs", "glass-tabs"]) setUpTabs(byId(id));
try {
  const workbench = new Workbench(await fetchData("menu"));
  await workbench.start();
  setUpTools(workbench);
  await workbench.fetchEditor();
} catch (error) {
  showLoadFailure(error);
}
