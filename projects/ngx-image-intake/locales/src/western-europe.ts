// Western, northern and southern Europe, and the Americas
export { ca } from './packs/ca';
export { de } from './packs/de';
export { en } from './packs/en';
export { es } from './packs/es';
export { fr } from './packs/fr';
export { gl } from './packs/gl';
export { it } from './packs/it';
export { ptBR } from './packs/pt-BR';
export { ptPT } from './packs/pt-PT';
