// Asia, the Middle East and Africa
export { ar } from './packs/ar';
export { bn } from './packs/bn';
export { fa } from './packs/fa';
export { he } from './packs/he';
export { hi } from './packs/hi';
export { id } from './packs/id';
export { ja } from './packs/ja';
export { ko } from './packs/ko';
export { ms } from './packs/ms';
export { sw } from './packs/sw';
export { th } from './packs/th';
export { tr } from './packs/tr';
export { ur } from './packs/ur';
export { vi } from './packs/vi';
export { zhHans } from './packs/zh-Hans';
export { zhHant } from './packs/zh-Hant';
