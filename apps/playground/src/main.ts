import { openScene, selectItem } from "./model/actions.js";
import { exampleScene, FIRST_EXAMPLE } from "./model/examples.js";
import { Store } from "./model/store.js";
import { mountAddress } from "./panels/address.js";
import { examplesPanel } from "./panels/examples.js";
import { featurePanel } from "./panels/feature.js";
import { mountIcons } from "./panels/icons.js";
import { mountIntake } from "./panels/intake.js";
import { itemsPanel } from "./panels/items.js";
import { jobsPanel } from "./panels/jobs.js";
import { layerPanel } from "./panels/layer.js";
import { layersPanel } from "./panels/layers.js";
import { outputPanel } from "./panels/output.js";
import { mountPanels } from "./panels/panel.js";
import { picturePanel } from "./panels/picture.js";
import { problemsPanel } from "./panels/problems.js";
import { resultPanel } from "./panels/result.js";
import { settingsPanel } from "./panels/settings.js";
import { taskPanel } from "./panels/task.js";
import { toolbarPanel } from "./panels/toolbar.js";
import { stagePanel } from "./stage/stage.js";

const store = new Store();

mountIcons();
mountPanels(store, [
  stagePanel,
  toolbarPanel,
  examplesPanel,
  taskPanel,
  layersPanel,
  layerPanel,
  jobsPanel,
  outputPanel,
  featurePanel,
  problemsPanel,
  picturePanel,
  settingsPanel,
  itemsPanel,
  resultPanel,
]);
mountIntake(store);

openScene(store, exampleScene(FIRST_EXAMPLE));
// Handles on show invite the first drag.
selectItem(store, 1);
mountAddress(store);
