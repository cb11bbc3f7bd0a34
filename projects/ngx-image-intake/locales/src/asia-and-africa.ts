// Asia, the Middle East and Africa
export { ar } from './packs/ar';
export { bn } from './packs/bn';
export { hi } from './packs/hi';
export { ja } from './packs/ja';
export { ko } from './packs/ko';
export { ur } from './packs/ur';
export { zhHans } from './packs/zh-Hans';
export { zhHant } from './packs/zh-Hant';
