import backupController from './backup-controller.json?raw';
import batteryCart from './battery-cart.json?raw';
import coalReserve from './coal-reserve.json?raw';
import mixAndBottle from './mix-and-bottle.json?raw';
import overload from './overload.json?raw';
import plateWorks from './plate-works.json?raw';
import sharedHeat from './shared-heat.json?raw';
import sidesAndPorts from './sides-and-ports.json?raw';
import sieveAndKiln from './sieve-and-kiln.json?raw';
import sortingHall from './sorting-hall.json?raw';
import steamAndSun from './steam-and-sun.json?raw';
import stockRoom from './stock-room.json?raw';
import tankFarm from './tank-farm.json?raw';
import thinCable from './thin-cable.json?raw';
import townGrid from './town-grid.json?raw';
import waterMill from './water-mill.json?raw';
import waterTowers from './water-towers.json?raw';

/** Scenario files, in the gallery's order. The first greets a new user. An id is its file's name. */
export const EXAMPLES: readonly { id: string; text: string; isAdvanced?: boolean }[] = [
  { id: 'plate-works', text: plateWorks },
  { id: 'overload', text: overload },
  { id: 'coal-reserve', text: coalReserve },
  { id: 'thin-cable', text: thinCable },
  { id: 'tank-farm', text: tankFarm },
  { id: 'shared-heat', text: sharedHeat },
  { id: 'steam-and-sun', text: steamAndSun, isAdvanced: true },
  { id: 'town-grid', text: townGrid, isAdvanced: true },
  { id: 'water-towers', text: waterTowers, isAdvanced: true },
  { id: 'sorting-hall', text: sortingHall, isAdvanced: true },
  { id: 'water-mill', text: waterMill, isAdvanced: true },
  { id: 'mix-and-bottle', text: mixAndBottle, isAdvanced: true },
  { id: 'stock-room', text: stockRoom, isAdvanced: true },
  { id: 'sieve-and-kiln', text: sieveAndKiln, isAdvanced: true },
  { id: 'backup-controller', text: backupController, isAdvanced: true },
  { id: 'battery-cart', text: batteryCart, isAdvanced: true },
  { id: 'sides-and-ports', text: sidesAndPorts, isAdvanced: true },
];
