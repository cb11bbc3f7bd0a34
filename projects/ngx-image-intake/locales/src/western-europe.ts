// Western, northern and southern Europe, and the Americas
export { de } from './packs/de';
export { en } from './packs/en';
