// Central and eastern Europe
export { bg } from './packs/bg';
export { cs } from './packs/cs';
export { et } from './packs/et';
export { hr } from './packs/hr';
export { hu } from './packs/hu';
export { lt } from './packs/lt';
export { lv } from './packs/lv';
export { pl } from './packs/pl';
export { ro } from './packs/ro';
export { ru } from './packs/ru';
export { sk } from './packs/sk';
export { sl } from './packs/sl';
export { sr } from './packs/sr';
export { uk } from './packs/uk';
