// Central and eastern Europe
export { ru } from './packs/ru';
