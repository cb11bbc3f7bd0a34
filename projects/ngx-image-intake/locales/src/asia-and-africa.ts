// Asia, the Middle East and Africa
export { ar } from './packs/ar';
export { ja } from './packs/ja';
