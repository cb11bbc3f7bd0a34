// Asia, the Middle East and Africa
export { ar } from './packs/ar';
export { ja } from './packs/ja';
export { ko } from './packs/ko';
export { zhHans } from './packs/zh-Hans';
export { zhHant } from './packs/zh-Hant';
